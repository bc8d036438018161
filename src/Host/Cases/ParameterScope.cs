namespace FsiFramework.Host.Cases;

/// <summary>Puts one set of parameter values in place of each <c>$name</c>.</summary>
internal sealed class ParameterScope(IReadOnlyDictionary<string, Node> values, Diagnostics diagnostics)
{
    private readonly Dictionary<string, Node> resolved = [];
    private readonly List<string> chain = [];
    private int depth;

    /// <summary>The parameters that the nodes refer to, directly or through other parameters.</summary>
    public static HashSet<string> Reached(Node from, IReadOnlyDictionary<string, Node> values)
    {
        var (reached, pending) = (new HashSet<string>(), new Stack<Node>([from]));
        while (pending.TryPop(out var node))
        {
            if (node is ScalarNode { Reference: { } name } && reached.Add(name) && values.TryGetValue(name, out var value))
            {
                pending.Push(value);
            }

            foreach (var child in node.HasReferences ? node.Children : [])
            {
                pending.Push(child);
            }
        }

        return reached;
    }

    /// <exception cref="InvalidCaseException">The result is past a limit.</exception>
    public Node Resolve(Node node)
    {
        if (!node.HasReferences)
        {
            return node;
        }

        Limits.Enforce(0, ++depth, node.Location);
        var result = node switch
        {
            ListNode list => new ListNode([.. list.Items.Select(Resolve)], list.Location),
            MapNode map => ResolveMap(map),
            _ => Look((ScalarNode)node),
        };
        depth--;
        Limits.Enforce(result.Size, result.Depth, node.Location);
        return result;
    }

    /// <summary>Follows a <c>$name</c> to its value, but leaves the references inside that value standing.</summary>
    public Node Follow(Node node)
    {
        while (node is ScalarNode { Reference: { } name })
        {
            node = Resolve(node) as FaultyNode ?? values[name];
        }

        return node;
    }

    private Node Look(ScalarNode reference)
    {
        var name = reference.Reference!;
        if (resolved.TryGetValue(name, out var known))
        {
            return known;
        }

        if (!values.TryGetValue(name, out var value))
        {
            diagnostics.RefuseUnknown(reference.Location, "parameter", name, values.Keys);
            return new FaultyNode(reference.Location);
        }

        if (chain.IndexOf(name) is >= 0 and var start)
        {
            diagnostics.Refuse(
                reference.Location, $"Parameters refer to each other in a circle: {string.Join(" → ", chain[start..])} → {name}.");
            return new FaultyNode(reference.Location);
        }

        chain.Add(name);
        resolved[name] = Resolve(value);
        chain.RemoveAt(chain.Count - 1);
        return resolved[name];
    }

    private MapNode ResolveMap(MapNode map)
    {
        var entries = new List<MapEntry>(map.Entries.Count);
        var seen = map.Entries.Any(entry => entry.Key.HasReferences) ? new Dictionary<string, ScalarNode>() : null;
        foreach (var (written, value) in map.Entries)
        {
            var key = Resolve(written);
            if (key is ScalarNode name && seen?.TryAdd(name.Text, written) != false)
            {
                entries.Add(new MapEntry(name, Resolve(value)));
            }
            else if (key is not FaultyNode)
            {
                diagnostics.Refuse(written.Location, key is ScalarNode repeated
                    ? YamlHazards.RepeatedKey(repeated, seen![repeated.Text])
                    : $"A key must be a name, not {key.Description}.");
            }
        }

        return new MapNode(entries, map.Location);
    }
}
