namespace Gnc.Flight.Cli.Scenarios;

internal static class Rocket
{
    /// <summary>What turns a specific impulse in seconds into an exhaust speed, m/s².</summary>
    public const double StandardGravity = 9.80665;
}
