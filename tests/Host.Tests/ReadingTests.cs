using System.Text;
using FsiFramework.Host.Cases;
using static FsiFramework.Host.Tests.Stock;

namespace FsiFramework.Host.Tests;

public class ReadingTests
{
    private static readonly KirchhoffPlate Clean = PlateOf(Read(Plate).Bind());

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void EveryCommonEncodingGivesTheSameCase(string name, bool hasMark)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = Plate.Swap("Test plate", "Tôle – essai").Swap("2 mm", "2000\u00A0µm").Swap("m^3", "m³").ReplaceLineEndings("\r\n");
        var document = CaseDocument.Load(
            scratch.Write("a case.yaml", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]), Stock.Host.Catalog, []);
        Assert.Equal(("Tôle – essai", "a case"), (document.Title, document.Name));
        Assert.Equal(Clean, PlateOf(document.Bind()));
    }

    [Theory]
    [InlineData("200 GPa", "\"2e11\"")]
    [InlineData("[4, 4]", "[4.0, '4']")]
    [InlineData("[4, 4]", "[4,4]")]
    [InlineData("type: hybrid-plate, material: metal", "TYPE: Hybrid-Plate, Material: METAL")]
    [InlineData("clamped", "Clamped")]
    [InlineData("parts:", "Parts:")]
    [InlineData("poisson: 0.3", "poisson:\u00A00.3")]
    [InlineData("title: Test plate", "---\nformat: 1\n\t# a comment\noutputs:")]
    [InlineData("  metal: {",
        "  base: &base { type: isotropic, young: 1 GPa }\n  metal: { <<: *base,", "young: 1 GPa", "young: 1 GPa, poisson: 0, density: 1")]
    [InlineData("      - { type: hybrid-plate", "      { type: hybrid-plate")]
    public void OtherSpellingsGiveTheSameCase(string old, string replacement, string alsoOld = "count", string alsoNew = "count")
    {
        var definition = Read(Plate.Swap(old, replacement).Swap(alsoOld, alsoNew)).Bind();
        Assert.Equal(Clean, PlateOf(definition));
        Assert.Equal(SupportKind.Clamped, Assert.Single(definition.Parts[0].Supports).Kind);
    }

    [Fact]
    public void ABoundaryMayBeNamedInAnyLetterCaseButOnlyOnce()
    {
        var text = Plate.Swap("x-min", "X-Min") + "probes: { corner: { where: plate.X-MAX, at: [0.3, 0] } }";
        Assert.Equal(Stock.Host.Parse(Plate).Check().Model, Stock.Host.Parse(text).Check().Model);
        var twice = Stock.Host.Parse(text.Swap("clamped", "clamped, x-min: free"));
        Assert.Contains("The support of 'x-min' is repeated.", Assert.Throws<InvalidCaseException>(twice.Check).Message);
    }

    [Fact]
    public void JsonIsACaseEvenWhenIndentedWithTabs()
    {
        var json = Read(Plate).ToJson().Replace("{", "{\n\t", StringComparison.Ordinal).Insert(1, "\"$schema\": \"fsi.json\",");
        Assert.Equal(Clean, PlateOf(Read(json).Bind()));
    }

    [Fact]
    public void AMergedMappingSuppliesTheKeysThatAreNotGiven()
    {
        var text = Plate.Swap("  metal: {", "  base: &base {").Swap("parts:", "  metal: { <<: *base, Young: 70 GPa }\nparts:");
        Assert.Equal((IsotropicMaterial)Clean.Material with { Young = 7e10 }, PlateOf(Read(text).Bind()).Material);
    }

    [Theory]
    [InlineData("poisson: 0.3", "poisson: 0,3", "case.yaml:5:54: '0,3' has a comma")]
    [InlineData("thickness: 2 mm", "thickness: 2,5 mm", "case.yaml:3:14: 'thickness': '2,5 mm' has a comma")]
    [InlineData("poisson: 0.3", "poisson: 0.3, poisson: 0.2",
        "case.yaml:5:59: The key 'poisson' is repeated; it is first given on line 5.")]
    [InlineData("poisson: 0.3", "poisson: 0.3, Poisson: 0.2", "case.yaml:5:59: The key 'Poisson' is repeated")]
    [InlineData("  plate:", "\tplate:", "case.yaml:7:1: This line is indented with a tab")]
    [InlineData("200 GPa", "200 mm",
        "case.yaml:5:36: 'young' must be a pressure or modulus (a unit such as Pa), but '200 mm' is a length.")]
    [InlineData("0.3", "0.3 deg", "must be a pure number with no unit, but '0.3 deg' is an angle.")]
    [InlineData("0.3", ".nan", "case.yaml:5:54: 'poisson': '.nan' is not a finite number.")]
    [InlineData("0.3", "0.7", "case.yaml:5:54: 'poisson' must be above -1 and at most 0.5, but is 0.7.")]
    [InlineData("poisson: 0.3, ", "", "case.yaml:5:10: The key 'poisson' is missing from the material 'isotropic'.")]
    [InlineData("poisson:", "poison:", "case.yaml:5:45: In the material 'isotropic', there is no key 'poison'. Did you mean 'poisson'?")]
    [InlineData("count: 2", "count:2", "'count:2' needs a space after its colon")]
    [InlineData("count: 2", "count: ", "'count' has no value.")]
    [InlineData("count: 2", "count: 2.5", "'count' must be a whole number, not '2.5'.")]
    [InlineData("analysis:", "analyses:", "case.yaml:12:1: In the case, there is no key 'analyses'. Did you mean 'analysis'?")]
    [InlineData("hybrid-plate", "hybrid-plat", "case.yaml:10:17: There is no type of element 'hybrid-plat'. Did you mean 'hybrid-plate'?")]
    [InlineData("type: modes", "type: sweep", "'sweep' belongs under 'study'.")]
    [InlineData("type: modes, ", "", "case.yaml:12:11: This analysis needs a 'type', one of: ")]
    [InlineData("material: metal", "material: metl", "There is no material 'metl'. Did you mean 'metal'?")]
    [InlineData("material: metal", "material: water", "of the type isotropic or orthotropic, but 'water' is of the type fluid.")]
    [InlineData("clamped", "clampt", "case.yaml:11:24: There is no support 'clampt'. Did you mean 'clamped'?")]
    [InlineData("  plate:", "  plate.1:", "a name without a dot")]
    [InlineData("[4, 4]", "[4, 4, 4]", "'divisions' needs 2 items, but has 3.")]
    [InlineData("[4, 4]", "4", "'divisions' must be a list")]
    [InlineData("[4, 4] }", "[4, 4]", "This is not valid YAML")]
    [InlineData("[4, 4]", "*grid", "case.yaml:8:72: There is no earlier anchor 'grid'.")]
    [InlineData("title: Test plate", "format: 2\nnovelty: 1", "case.yaml:1:9: This case is written in format 2")]
    [InlineData("count: 2 }", "count: 2 }\n---\ntitle: Another", "case.yaml:14:1: A second document")]
    [InlineData("Test plate", "!include other.yaml", "The tag '!include' means nothing")]
    [InlineData("Test plate", "Test\0", "case.yaml:1:12: The control character U+0000")]
    public void AMistakeIsReportedOnceWithItsPlaceAndCause(string old, string replacement, string expected) =>
        Assert.Contains(expected, Mistake(Plate.Swap(old, replacement)));

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment")]
    [InlineData("- a list")]
    public void AFileThatIsNoMappingIsRefused(string text) => Assert.Contains("A case is a mapping", Mistake(text));

    [Fact]
    public void AllMistakesAreReportedTogetherInTheOrderOfTheFile()
    {
        var text = Plate.Swap("0.3", "0,3").Swap("300 mm", "300 kg").Swap("$thickness", "$thick").Swap("count: 2", "count: 0")
            + "study: { type: swep }";
        Assert.Equal([5, 8, 10, 12, 13], Mistakes(text).Select(error => error.Location.Line));
    }

    [Fact]
    public void ABareNumberThatLooksLikeAUnitSlipDrawsAWarning()
    {
        Assert.StartsWith("case.yaml:5:36: 'young' is 210 Pa, which is unusually small.",
            Assert.Single(Read(Plate.Swap("200 GPa", "210")).Bind().Warnings));
        Assert.Contains("'thickness' is 2 m, which is unusually large.", Assert.Single(Read(Plate.Swap(" 2 mm", " 2")).Bind().Warnings));
        Assert.Empty(Read(Plate.Swap("200 GPa", "210 Pa")).Bind().Warnings);
    }

    [Fact]
    public void ABuiltInMaterialNeedsNoDefinitionAndCanBeAltered()
    {
        var text = Plate.Swap("material: metal", "material: steel");
        var steel = (IsotropicMaterial)PlateOf(Read(text).Bind()).Material;
        Assert.InRange(steel.Density, 7700, 8000);
        foreach (var entry in new[] { "steel: { young: 1 GPa }", "Steel: { type: steel, young: 1 GPa }" })
        {
            Assert.Equal(steel with { Young = 1e9 }, PlateOf(Read(text.Swap("parts:", $"  {entry}\nparts:")).Bind()).Material);
        }
    }

    [Fact]
    public void EveryExampleBindsWithNoWarning() =>
        Assert.All(ExampleFiles(), path => Assert.Empty(CaseDocument.Load(path, Stock.Host.Catalog, []).Bind().Warnings));
}
