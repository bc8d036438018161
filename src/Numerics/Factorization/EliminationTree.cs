using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Finds the supernodes of a factor by eliminating the compressed graph symbolically.</summary>
internal sealed class EliminationTree
{
    private readonly Supervariables variables;
    private readonly Graph graph;

    // Children come before their parents. Vertices are named by their rank in the ordering.
    private readonly List<Node> nodes = [];
    private readonly int[] vertices;
    private readonly int[] ranks;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EliminationTree(Supervariables variables, int[] order)
    {
        this.variables = variables;
        graph = variables.Graph;
        vertices = order;
        ranks = new int[order.Length];
        for (var rank = 0; rank < order.Length; rank++)
        {
            ranks[order[rank]] = rank;
        }

        var waiting = new List<Node>?[order.Length];
        var marks = new int[order.Length];
        var boundary = new int[order.Length];
        for (var rank = 0; rank < order.Length;)
        {
            var node = new Node(waiting[rank] ?? []);
            var rows = boundary.AsSpan(0, CollectRows(rank, node.Children, marks, boundary));
            rows.Sort();

            // The next vertex joins for as long as it adds no row of its own.
            var mark = rank + 1;
            while (true)
            {
                node.Members.Add(rank);
                node.Pivots += graph.Weights[order[rank++]];
                if (rows.IsEmpty || rows[0] != rank || waiting[rank] != null || !IsCovered(rank, marks, mark))
                {
                    break;
                }

                rows = rows[1..];
            }

            node.Boundary = rows.ToArray();
            foreach (var row in rows)
            {
                node.BoundaryWeight += graph.Weights[order[row]];
            }

            nodes.Add(node);
            if (!rows.IsEmpty)
            {
                (waiting[rows[0]] ??= []).Add(node);
            }

            Entries += node.Entries;
            double pivots = node.Pivots, rest = node.BoundaryWeight;
            Work += pivots * ((pivots + rest) * rest + pivots * pivots / 3) / 2;
        }
    }

    /// <summary>The entries of the lower factor, before any merging.</summary>
    public double Entries { get; }

    /// <summary>The multiplications of a symmetric factorisation, roughly.</summary>
    public double Work { get; }

    /// <summary>Merges small supernodes into their parents, accepting some stored zeros for fewer and fuller fronts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MergeSmallNodes()
    {
        foreach (var node in nodes)
        {
            var children = node.Children;
            node.Children = [];
            for (var index = children.Count - 1; index >= 0; index--)
            {
                var child = children[index];
                var added = (double)child.Pivots * (node.Pivots + node.BoundaryWeight - child.BoundaryWeight);
                var zeros = node.Zeros + child.Zeros + added;
                var pivots = node.Pivots + child.Pivots;
                var allowed = pivots <= 8 ? 0.5 : pivots <= 16 ? 0.3 : pivots <= 48 ? 0.1 : 0.01;
                if (zeros > allowed * (node.Entries + child.Entries + added))
                {
                    node.Children.Add(child);
                    continue;
                }

                node.Members.InsertRange(0, child.Members);
                node.Children.AddRange(child.Children);
                (node.Pivots, node.Zeros) = (pivots, zeros);
            }
        }
    }

    /// <summary>The supernodes, each subtree consecutive and its root last, and the unknowns in the order of elimination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Supernode[] Supernodes, int[] Order) Expand()
    {
        var sequence = Postorder();
        var order = new int[graph.TotalWeight()];
        var firsts = new int[vertices.Length];
        var next = 0;
        foreach (var node in sequence)
        {
            foreach (var rank in node.Members)
            {
                firsts[rank] = next;
                foreach (var unknown in variables.Members(vertices[rank]))
                {
                    order[next++] = unknown;
                }
            }
        }

        var supernodes = new Supernode[sequence.Count];
        for (var index = 0; index < supernodes.Length; index++)
        {
            var node = sequence[index];
            node.Index = index;
            var children = new int[node.Children.Count];
            for (var child = 0; child < children.Length; child++)
            {
                children[child] = node.Children[child].Index;
            }

            supernodes[index] = new(firsts[node.Members[0]], node.Pivots, ExpandBoundary(node, firsts), children);
        }

        return (supernodes, order);
    }

    // A boundary lies on one path to the root, along which neither merging nor the postorder changes the sequence.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ExpandBoundary(Node node, int[] firsts)
    {
        var boundary = new int[node.BoundaryWeight];
        var next = 0;
        foreach (var rank in node.Boundary)
        {
            for (var offset = 0; offset < graph.Weights[vertices[rank]]; offset++)
            {
                boundary[next++] = firsts[rank] + offset;
            }
        }

        return boundary;
    }

    private List<Node> Postorder()
    {
        // The roots are the nodes without a boundary.
        List<Node> sequence = [], stack = nodes.FindAll(node => node.Boundary.Length == 0);
        while (stack.Count > 0)
        {
            var node = stack[^1];
            stack.RemoveAt(stack.Count - 1);
            sequence.Add(node);
            stack.AddRange(node.Children);
        }

        sequence.Reverse();
        return sequence;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CollectRows(int rank, List<Node> children, int[] marks, int[] rows)
    {
        var count = 0;
        foreach (var neighbour in graph.Neighbours(vertices[rank]))
        {
            if (ranks[neighbour] > rank)
            {
                marks[rows[count++] = ranks[neighbour]] = rank + 1;
            }
        }

        foreach (var child in children)
        {
            foreach (var row in child.Boundary)
            {
                if (row > rank && marks[row] != rank + 1)
                {
                    marks[rows[count++] = row] = rank + 1;
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsCovered(int rank, int[] marks, int mark)
    {
        foreach (var neighbour in graph.Neighbours(vertices[rank]))
        {
            if (ranks[neighbour] > rank && marks[ranks[neighbour]] != mark)
            {
                return false;
            }
        }

        return true;
    }

    private sealed class Node(List<Node> children)
    {
        public List<Node> Children { get; set; } = children;

        public List<int> Members { get; } = [];

        public int[] Boundary { get; set; } = [];

        public int Pivots { get; set; }

        public int BoundaryWeight { get; set; }

        public double Zeros { get; set; }

        public int Index { get; set; }

        public double Entries => Pivots * (BoundaryWeight + (Pivots + 1) / 2.0);
    }
}
