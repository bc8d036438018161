using System.Xml.Linq;

namespace FsiFramework.Reporting.Tests;

public sealed class ReportTests
{
    [Fact]
    public void ModesAreDrawnWithTheirFrequencyQualityAndNodalLines()
    {
        using var run = new FinishedRun(Cases.Plate + "analysis: { type: modes, count: 3 }");

        Assert.Equal(["Mode 1: 84.51 Hz", "Q = 50, nodal lines (2, 2)"], run.Labels("shapes-panel")[..2]);
        Assert.Contains("simple: x-min, x-max, y-min, y-max", run.Labels("mesh-panel"));
        Assert.Equal(run.Files("*.svg").Count, run.Page.Split("<figure>").Length - 1);
    }

    [Fact]
    public void ASpectrumHasItsPhaseAndTheShapesAtItsPeaks()
    {
        using var run = new FinishedRun(Cases.Plate + "analysis: { type: harmonic, frequencies: { from: 50 Hz, to: 120 Hz, count: 141 } }");

        Assert.Subset(run.Labels("response-amplitude").ToHashSet(),
            new HashSet<string> { "Frequency (Hz)", "Amplitude (µm)", "Phase (°)" });
        Assert.Equal(["84.5 Hz"], run.Labels("shapes-panel").Where(label => label.EndsWith("Hz", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(Cases.Beam, "shapes-rod", "twist")]
    [InlineData(Cases.FoldedPlate, "shapes-corner", "harmonic 2")]
    [InlineData(Cases.Compressor, "shapes-cavity", "Radius (mm)")]
    [InlineData(Cases.Compressor, "shapes-disc", "+max")]
    public void EveryKindOfBodyGetsItsShapes(string model, string figure, string label)
    {
        using var run = new FinishedRun(model + "analysis: { type: modes, count: 6 }");

        Assert.Contains(run.Labels(figure), text => text.Contains(label, StringComparison.Ordinal));
    }

    [Fact]
    public void AStrangersElementAndOutputAreDrawnToo()
    {
        using var run = new FinishedRun("""
            parts:
              skin:
                mesh: { type: rectangle, length: 1 m, width: 1 m, divisions: [6, 6] }
                elements: [{ type: strangers-membrane }]
                supports: { x-min: clamped, x-max: clamped, y-min: clamped, y-max: clamped }
            analysis: { type: modes, count: 1 }
            outputs: [{ type: strangers-output }]
            """);

        Assert.Contains(run.Labels("shapes-skin"), label => label.StartsWith("Mode 1: 0.7", StringComparison.Ordinal));
        Assert.Subset(run.Labels("profile-load").ToHashSet(), new HashSet<string> { "Depth (µm)", "Load (kN)" });
        Assert.Contains("A &lt;b&gt;sketch&lt;/b&gt;", run.Page);
        Assert.DoesNotContain("<script", run.Page);
    }

    [Fact]
    public void MarkupInNamesStaysTextEverywhere()
    {
        const string Name = "<script>a&b</script>";
        using var run = new FinishedRun(Cases.Beam.Replace("where: rod.tip", $"where: '/{Name}.tip'").Replace("  rod:", $"  '/{Name}':")
            .Replace("probes: { tip:", $"probes: {{ '{Name}':") + $$"""
            title: "</title>{{Name}}\a"
            analysis: { type: harmonic, frequencies: { from: 1 Hz, to: 500 Hz, count: 9 } }
            outputs: [{ type: fields }, { type: matrices }, { type: power }]
            """);

        Assert.DoesNotContain("<script", run.Page);
        Assert.Contains("<h1>&lt;/title&gt;&lt;script&gt;a&amp;b&lt;/script&gt; </h1>", run.Page);
        Assert.Contains(Name, run.Labels("mesh-script-a-b-script"));
        Assert.All(run.Files("*"), path => Assert.Matches("^([a-z]+/)?[a-z0-9_-]+[.][a-z]+$", path));
        Assert.All(
            [.. run.Files("*.svg"), .. run.Files("*.vtu"), .. run.Files("*.pvd")],
            (string path) => Assert.DoesNotContain(XDocument.Load(run[path]).Descendants(), element => element.Name.LocalName == "script"));
    }

    [Fact]
    public void WarningsLeadThePageAndProvenanceEndsIt()
    {
        using var run = new FinishedRun(Cases.Beam + "parameters: { idle: 1 }\nanalysis: { type: modes, count: 2 }");

        Assert.Equal(
            ["Warnings", "Results", "Pictures", "Model", "Evidence", "Data", "Provenance"],
            run.Page.Split("<h2>").Skip(1).Select(section => section[..section.IndexOf('<')]));
    }

    [Fact]
    public void ALargeMeshGivesASmallPage()
    {
        using var run = new FinishedRun(Cases.Plate.Replace("[8, 6]", "[120, 90]") + "analysis: { type: static }");

        Assert.Contains("Static", run.Labels("shapes-panel"));
        Assert.InRange(run.Page.Length, 0, 200_000);
    }

    [Fact]
    public void NoReportLeavesOutThePageAndItsPictures()
    {
        using var run = new FinishedRun(Cases.Beam + "analysis: { type: static }", "--no-report");

        Assert.Equal(["response.csv", "results.json"], run.Files("*"));
    }
}
