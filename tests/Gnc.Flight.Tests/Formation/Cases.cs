using Gnc.Flight.Formation;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Tests.Formation;

/// <summary>The papers' examples, and short ways to plan them.</summary>
internal static class Cases
{
    public const double Degree = Math.PI / 180;

    [ThreadStatic]
    private static HostTarget? _host;

    public static HostTarget Host => _host ??= new();

    /// <summary>Keplerian, with the papers' constants: kilometres, degrees and orbits.</summary>
    public static Reconfiguration Problem(double aKm, double e, double i, double argp, double orbits, double[] initial, double[] target)
    {
        MeanOrbit chief = default;
        chief.SetClassical(1000 * aKm, e, i * Degree, 0, argp * Degree, 0);
        Reconfiguration problem = Formations.Problem(chief, initial, target, 0) with { Dynamics = Dynamics.Keplerian };
        problem.Body.Mu = 398600.4418e9;
        return problem with { Duration = orbits * RandomFormations.Period(problem) };
    }

    public static Reconfiguration Gaias(int example, double orbits) => example == 1
        ? Problem(7128.137, 0, 98, 0, orbits, [0, -10000, 200, -10, 0, 0], [0, -10000, 230, 50, 0, 0])
        : Problem(7128.137, 0, 98, 0, orbits, [50, -10000, 230, -50, 0, 0], [0, -9800, 150, 0, 0, 0]);

    public static Reconfiguration Lim(double lambda, double iy) => Problem(6928, 0, 98, 0, 2, new double[6], [0, lambda, 0, 15, 0, iy]);

    /// <summary>Chernick and D'Amico give δλe in place of δλ.</summary>
    public static Reconfiguration Chernick(double aKm, double e, double i, double argp, double orbits, double[] initial, double[] target)
    {
        double[] Converted(double[] x)
        {
            double across = x[3] * Math.Cos(argp * Degree) - x[2] * Math.Sin(argp * Degree) + e * x[5] / Math.Tan(i * Degree);
            return [x[0], x[1] + (1 - Math.Sqrt(1 - e * e)) / e * across, .. x[2..]];
        }

        return Problem(aKm, e, i, argp, orbits, Converted(initial), Converted(target));
    }

    public static Reconfiguration Mms(bool withNormal) => Chernick(42095.7, 0.81818, 27.8, 15, 2.5,
        [0, -758.3, -7942.0, -706.4, 942.6, -3621.9], [0, -5146.2, -28342.0, -5955.1, withNormal ? 3822.2 : 942.6, withNormal ? -18465.9 : -3621.9]);

    /// <summary>Plans, and checks that the plan arrives within 5 cm and adds up.</summary>
    public static FormationPlan Planned(this Reconfiguration problem, ReconfigurationMethod method = ReconfigurationMethod.Optimal, params (double From, double To)[] windows)
    {
        FormationPlan plan = (problem with { Method = method }).Plan(windows, Host);
        Assert.InRange(Textbook.Miss(problem, plan.Burns), 0, 0.05);
        Assert.Equal(plan.Burns.Sum(burn => burn.DvRtn.Norm()), plan.TotalDv, 1e-9);
        Assert.Equal(plan.Burns.OrderBy(burn => burn.Time).Select(burn => burn.Time), plan.Burns.Select(burn => burn.Time));
        Assert.All(plan.Burns, burn => Assert.InRange(burn.Time, 0, problem.Duration));
        Assert.DoesNotContain(plan.Burns, burn => windows.Any(window => burn.Time > window.From && burn.Time < window.To));
        return plan;
    }

    public static Status Refusal(this Reconfiguration problem, params (double From, double To)[] windows) =>
        Assert.Throws<GncException>(() => problem.Plan(windows, Host)).Status;

    /// <summary>Runs a check on many seeded cases, and names every one that fails.</summary>
    public static void ForSeeds(int count, Action<Random> check)
    {
        string[] failures = [.. Enumerable.Range(0, count).Select(seed => Record.Exception(() => check(new Random(seed))) is { } error ? $"seed {seed}: {error.Message.ReplaceLineEndings(" ")}" : null).OfType<string>()];
        Assert.True(failures.Length == 0, $"{failures.Length} of {count} failed:\n{string.Join("\n", failures.Take(12))}");
    }
}
