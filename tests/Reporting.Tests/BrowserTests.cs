namespace FsiFramework.Reporting.Tests;

public sealed class BrowserTests
{
    private const string Title = "<img src=missing.png onerror=fail()><script>fail()</script>";

    [Fact]
    public void ChromiumShowsEveryFigureWithNoErrorAndNoRequest()
    {
        var chromium = Programs.Find("chromium") ?? Programs.Find("chromium-browser");
        Assert.SkipWhen(chromium is null || OperatingSystem.IsWindows(), "Chromium is not installed.");
        using var run = new FinishedRun(Cases.Plate + $$"""
            title: {{Title}}
            analysis: { type: harmonic, frequencies: { from: 50 Hz, to: 400 Hz, count: 100 } }
            outputs: [{ type: power }, { type: strangers-output }]
            """);
        using var browser = new Browser(chromium!);

        browser.Open(run["report.html"]);

        Assert.Equal(Title, browser.Evaluate("document.querySelector('h1').innerText").GetString());
        Assert.InRange(run.Files("*.svg").Count, 6, 20);
        Assert.Equal(
            run.Files("*.svg").Count, browser.Evaluate("[...document.images].filter(image => image.naturalWidth > 0).length").GetInt32());
        Assert.DoesNotContain(
            browser.Events, happening => happening.Name is "Runtime.exceptionThrown" or "Log.entryAdded" or "Network.loadingFailed");
        var requests = browser.Events.Where(happening => happening.Name == "Network.requestWillBeSent")
            .Select(happening => happening.Details.GetProperty("request").GetProperty("url").GetString()!);
        Assert.EndsWith("/report.html", Assert.Single(requests, url => !url.StartsWith("data:", StringComparison.Ordinal)));
    }
}
