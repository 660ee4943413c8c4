using CsCheck;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Shapes;

/// <summary>The seed is fixed. Set OBSERVANT_SHAPES to draw more shapes from it.</summary>
public class RandomShapeTests
{
    [Fact]
    public void Every_shape_works_or_is_refused()
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("OBSERVANT_SHAPES"), out int asked) ? asked : 80;
        var random = new PCG(1, 20_240_229);
        List<string> failures = [];
        int working = 0;
        for (int i = 0; i < count; i++)
        {
            var project = RandomShape.Projects.Generate(random, null, out _);
            var build = project.BuildUnchecked();
            var reported = build.Diagnostics.Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Info).ToList();
            bool isRefused = reported.Exists(diagnostic => diagnostic is { Severity: DiagnosticSeverity.Error, Id: ['O', 'B', 'S', ..] });
            var faults = reported.Where(diagnostic => diagnostic.Id == "OBS0026" || diagnostic.IsInGeneratedCode() || (!isRefused && diagnostic.Id is not ['O', 'B', 'S', ..]))
                .Select(build.Describe).ToList();
            if (faults.Count == 0 && !isRefused && Record.Exception(() => SetterAudit.Run(build)) is { } failure)
            {
                faults.Add(failure.GetBaseException().Message);
            }

            working += isRefused ? 0 : 1;
            if (faults.Count > 0)
            {
                failures.Add($"{string.Join("\n", faults.Take(3))}\n{project.Language}, {project.Target}, nullable {project.Nullable}:\n{project.Sources[0]}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed:\n{string.Join("\n\n", failures.OrderBy(failure => failure.Length).Take(12))}");
        Assert.True(working > count / 3, $"Only {working} of {count} shapes were accepted, which proves little.");
    }
}
