using System.Composition;
using System.Composition.Convention;
using System.Reflection;

namespace FsiFramework.Host.Plugins;

/// <summary>What MEF is told about a part beyond its own attributes.</summary>
internal sealed class PartConventions : AttributedModelProvider
{
    /// <summary>Each part is also exported as itself under this name, so that one can be made without composing all of its kind.</summary>
    public const string OwnContract = "part";

    public override IEnumerable<Attribute> GetCustomAttributes(Type reflectedType, ParameterInfo parameter) =>
        Attribute.GetCustomAttributes(parameter, inherit: false);

    public override IEnumerable<Attribute> GetCustomAttributes(Type reflectedType, MemberInfo member)
    {
        var own = Attribute.GetCustomAttributes(member, inherit: false);
        return member switch
        {
            // A part is never shared, as each entry of a case fills its own with settings.
            Type type when Array.Exists(own, attribute => attribute is PartAttribute) =>
                [.. Array.FindAll(own, attribute => attribute is not SharedAttribute), new ExportAttribute(OwnContract, type)],
            ConstructorInfo when member.DeclaringType!.GetConstructors().Length == 1
                && !Array.Exists(own, attribute => attribute is ImportingConstructorAttribute) =>
                [.. own, new ImportingConstructorAttribute()],
            _ => own,
        };
    }
}
