using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground.Files;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Files;

/// <summary>An orbit file that a scenario's result goes to. States are in the scenario's own axes.</summary>
internal sealed class ScenarioOutput(string path, ScenarioAxes axes, RunContext context)
{
    private const double NominalMass = 100, NominalImpulse = 220;

    public double? Mass { get; init; }

    public double? Impulse { get; init; }

    /// <summary>Whether the name asks for an OPM, which holds a plan; every other format holds a trajectory.</summary>
    public bool WantsPlan => OrbitFile.FormatOf(path, OrbitFormat.Opm) is OrbitFormat.Opm or OrbitFormat.OpmXml;

    private bool IsCcsds => OrbitFile.FormatOf(path, OrbitFormat.Oem) < OrbitFormat.Sp3;

    /// <summary>Writes the state at time 0, with a manoeuvre block for each burn.</summary>
    public void WritePlan(State start, IEnumerable<Burn> burns, params string[] comments) =>
        WritePlan(start, burns.Select(Firing.Of), comments);

    /// <summary>The same, where a manoeuvre may last a while.</summary>
    public void WritePlan(State start, IEnumerable<Firing> burns, params string[] comments)
    {
        double? stated = Mass
            ?? (axes.Labels.Keywords.TryGetValue("MASS", out string? given) && NumberText.Parse(given) is > 0 and double known
            ? known
            : null);
        double mass = stated ?? NominalMass;
        var keywords = new Dictionary<string, string>(axes.Labels.Keywords) { ["MASS"] = NumberText.Format(mass) };
        List<OrbitManoeuvre> manoeuvres = [];
        foreach (Firing burn in burns)
        {
            double change = mass * double.ExpM1(-burn.DvRtn.Norm() / (Rocket.StandardGravity * (Impulse ?? NominalImpulse)));
            manoeuvres.Add(new(axes.ToPoint(new(burn.From, start)).Epoch, burn.Seconds, change, "RTN", burn.DvRtn));
            mass += change;
        }

        string[] nominal = stated is not null && Impulse is not null
            ? []
            : ["MASS or MAN_DELTA_MASS is nominal (100 kg, 220 s); --mass-kg and --isp-s give the real ones."];
        Array.ForEach(nominal, context.Terminal.Warn);
        OrbitSegment segment = axes.Labels with
        {
            Points = [axes.ToPoint(new(0, start))],
            Manoeuvres = manoeuvres,
            Keywords = keywords,
            Comments = [.. comments, .. nominal],
        };
        OrbitOutput.Write(new([OfDate(segment)]) { Format = OrbitFormat.Opm }, path, context);
    }

    /// <summary>Writes a trajectory. Give each coast between burns as its own arc, so that no reader interpolates across a burn.</summary>
    public void WriteTrajectory(IEnumerable<IEnumerable<TimedState>> arcs, params string[] comments)
    {
        OrbitSegment labels = axes.Labels with { Keywords = WantsPlan ? axes.Labels.Keywords : new Dictionary<string, string>() };
        IEnumerable<OrbitSegment> segments = arcs.Select(arc => OfDate(labels with { Points = arc.Select(axes.ToPoint) }));
        OrbitOutput.Write(new([.. segments]) { Comments = IsCcsds ? comments : [] }, path, context);
    }

    /// <summary>
    /// Other tools ignore the date at which a CCSDS file holds its axes, so there each state has the axes of its own date.
    /// </summary>
    private OrbitSegment OfDate(OrbitSegment segment) => IsCcsds && segment.IsHeld ? segment.Turned(segment.Frame) : segment;
}
