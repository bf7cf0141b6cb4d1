using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Lunar;

/// <summary>Flies the truth, sends its fixes to the flight code, and makes the burns that come back.</summary>
internal sealed class ClosedLoop
{
    private readonly LunarMission _mission;
    private readonly StationkeepingClient _client;
    private readonly OrbitIntegrator _truth;
    private readonly RegionWatch _watch;
    private readonly Noise _noise;
    private readonly List<(double Time, State State)> _fixes = [];
    private readonly List<FlownBurn> _burns = [];
    private readonly int _fixesPerOrbit;
    private double _nextFix;
    private int _attempts;

    private ClosedLoop(MissionDesign design, StationkeepingClient client, State start)
    {
        (_mission, _client, _fixesPerOrbit) = (design.Mission, client, design.FixesPerOrbit);
        _truth = new LunarTruth(_mission.Gravity, _mission.ThirdBodies).Start(start.Position.ToCartesian(), start.Velocity.ToCartesian());
        _watch = new RegionWatch(_mission.Region, _mission.Terrain, _mission.Gravity.Mu, _mission.Axis);
        _noise = new Noise(_mission.Errors.Seed);
    }

    public static LunarFlight Fly(MissionDesign design, Target? target, IProgress<double>? progress)
    {
        using var host = new HostTarget();
        var client = new StationkeepingClient(new FlightClient(target ?? host));
        client.Start(design);
        LunarMission mission = design.Mission;
        (double X, double Y)? given = null;
        if (mission.InitialState is { } start)
        {
            LunarOrbit mean = MissionDesign.MeanOrbit(mission.Gravity, start);
            given = (mean.Ex, mean.Ey);
        }
        else
        {
            (double ex, double ey) = design.FarSightedStart() ?? client.ChooseStart(mission.Inclination, mission.Node);
            start = design.StateAtNode(ex, ey);
        }

        var loop = new ClosedLoop(design, client, start);
        loop.Run(progress);
        double? optimum = new MissionOptimum(design.Settings, design.Tables).Dv(mission.Inclination, mission.Node, given);
        return new(start, loop._burns, loop._watch.Violations, loop._watch.Lowest, optimum) { Orbits = loop._watch.Orbits };
    }

    public static State ToState(Cartesian position, Cartesian velocity) => new() { Position = position.ToVector(), Velocity = velocity.ToVector() };

    private void Run(IProgress<double>? progress)
    {
        while (true)
        {
            _watch.Observe(_truth.Time, _truth.Position, _truth.Velocity);
            if (_truth.Time >= _nextFix)
            {
                TakeFix();
                progress?.Report(_truth.Time / _mission.Duration);
            }

            if (_client.NextBurn is { } burn && burn.Time < Math.Min(_truth.NextTime, _mission.Duration))
            {
                Attempt(burn);
            }
            else if (_truth.NextTime <= _mission.Duration)
            {
                _truth.Step();
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Fixes go up twice an orbit, or one by one while a burn is coming.</summary>
    private void TakeFix()
    {
        _nextFix += _mission.Period / _fixesPerOrbit;
        _fixes.Add((_truth.Time, ToState(_truth.Position + _noise.NextVector(_mission.Errors.Position), _truth.Velocity + _noise.NextVector(_mission.Errors.Velocity))));
        if (_client.NextBurn is not null || 2 * _fixes.Count >= _fixesPerOrbit)
        {
            _client.Navigate(_fixes);
            _fixes.Clear();
            _client.Settle();
        }
    }

    private void Attempt(Burn burn)
    {
        bool made = ++_attempts != _mission.Errors.MissedBurn;
        if (made)
        {
            (Cartesian position, Cartesian velocity) = _truth.AdvanceTo(burn.Time);
            State before = ToState(position, velocity);
            Cartesian tilt = _noise.NextVector(_mission.Errors.BurnDirection);
            double size = burn.DvRtn.Y * (1 + _noise.Next(_mission.Errors.BurnSize));

            // Adding to zero clears the sign of a negative zero.
            burn.DvRtn = (default(Cartesian) + size * (tilt with { Y = 1 }).Unit).ToVector();
            Vector change = default;
            before.FromRtn(burn.DvRtn, ref change);
            _burns.Add(new(burn, before));
            _watch.Observe(burn.Time, position, velocity);
            _truth.Restart(burn.Time, position, velocity + change.ToCartesian());
        }

        _client.ReportBurn(made);
        _client.Settle();
    }
}
