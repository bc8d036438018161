namespace FsiFramework.DynamicStiffness.Elements;

/// <summary>What the named supports mean at a node whose freedoms are translations (u…) and rotations (r…).</summary>
internal static class RigidJoint
{
    public static bool Holds(Support support, Freedom freedom) => support.Kind switch
    {
        SupportKind.Clamped => true,
        SupportKind.Simple => freedom.Name.StartsWith('u'),
        SupportKind.Guided => freedom.Name.StartsWith('r'),
        _ => false,
    };
}
