using System.Collections;

namespace FsiFramework.Host.Cases;

/// <summary>Binds points, lists and mappings of names.</summary>
internal static class CollectionBinder
{
    public static bool HasRightCount(int count, Node node, Setting setting, Binder binder)
    {
        var (least, most) = (setting.Rules.MinItems, setting.Rules.MaxItems);
        if (count < least || count > most)
        {
            var needed = least == most ? $"{least}" : count < least ? $"at least {least}" : $"at most {most}";
            var noun = (count < least ? least : most) == 1 ? "item" : "items";
            binder.Diagnostics.Refuse(node.Location, $"'{setting.Key}' needs {needed} {noun}, but has {count}.");
        }

        return count >= least && count <= most;
    }

    public static object? BindPoint(Node node, Setting setting, Binder binder)
    {
        var items = Binder.ItemsOf(node);
        if (node is MapNode || items.Count is < 1 or > 3)
        {
            return binder.Diagnostics.Refuse(node.Location, $"A point of '{setting.Key}' is a list of one to three coordinates, "
                + (node is MapNode ? "not a mapping." : $"but this has {items.Count}."));
        }

        var (x, y, z) = (Coordinate(0), Coordinate(1), Coordinate(2));
        return x is null || y is null || z is null ? null : new Point(x.Value, y.Value, z.Value);

        double? Coordinate(int axis) => axis < items.Count ? NumberBinder.Bind(binder.Follow(items[axis]), setting, binder.Diagnostics) : 0;
    }

    public static object? BindList(Node node, SettingShape shape, Setting setting, Binder binder)
    {
        if (shape.IsProfile && node is MapNode file)
        {
            var points = CsvBinder.Bind(file, 2, setting, binder)?.Chunk(2).Select(row => new Point(row[0], row[1])).ToArray();
            return points is not null && HasRightCount(points.Length, node, setting, binder) ? points : null;
        }

        if (node is not (ListNode or ScalarNode { IsNull: true }) && !shape.AcceptsLoneItem)
        {
            return binder.Expect(node, setting.Key, "a list, as in [a, b]");
        }

        var (failures, items) = (binder.Diagnostics.Failures, Binder.ItemsOf(node));
        var values = Array.CreateInstance(shape.Type.GetElementType() ?? shape.Type.GenericTypeArguments[0], items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            values.SetValue(binder.Bind(items[index], shape.Item!, setting), index);
        }

        return Complete(values, shape, node, setting, failures, binder);
    }

    public static ICollection? BindMap(Node node, SettingShape shape, Setting setting, Binder binder)
    {
        var failures = binder.Diagnostics.Failures;
        var values = CreateMap(shape.Type.GenericTypeArguments[1]);
        foreach (var (name, value) in binder.EntriesOf(node, setting.Key))
        {
            if (binder.Bind(value, shape.Item!, setting) is { } bound)
            {
                values[(binder.Follow(name) as ScalarNode ?? name).Text] = bound;
            }
        }

        return Complete(values, shape, node, setting, failures, binder);
    }

    // A native program cannot make a generic type over a struct as it runs, so those that settings use are spelt out.
    private static IDictionary CreateMap(Type item) => item switch
    {
        _ when item == typeof(double) => new Dictionary<string, double>(),
        _ when item == typeof(int) => new Dictionary<string, int>(),
        _ when item == typeof(bool) => new Dictionary<string, bool>(),
        _ when item == typeof(Point) => new Dictionary<string, Point>(),
        _ => (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), item))!,
    };

    // The bounds on the count are those of the setting itself, not of the lists and mappings inside it.
    private static ICollection? Complete(
        ICollection values, SettingShape shape, Node node, Setting setting, int failuresBefore, Binder binder) =>
        binder.Diagnostics.Failures == failuresBefore
            && (!ReferenceEquals(shape, setting.Shape) || HasRightCount(values.Count, node, setting, binder)) ? values : null;
}
