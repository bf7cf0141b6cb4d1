using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Lunar;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Hil.Truth;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Flight;

/// <summary>
/// Makes the burn that stands in the latest reply, once, with its errors; and stops if it is withdrawn. An error of scale
/// changes the force and not the flow.
/// </summary>
internal sealed class Thruster(Craft craft, Vehicle vehicle, ThrusterInput errors, FaultSchedule faults, int seed)
{
    private readonly Noise _noise = new(Seeds.For(seed, 2));
    private readonly List<BenchBurn> _burns = [];
    private BurnCommand? _next, _firing;
    private double _started, _stop, _scale;

    public IReadOnlyList<BenchBurn> Burns => _burns;

    public double Propellant { get; private set; } = vehicle.Propellant;

    /// <summary>The latest burn that has finished, and how long the valve says that it was open, s.</summary>
    public (int Id, double Seconds) Fired { get; private set; }

    /// <summary>Takes a new burn, whose start is a true time.</summary>
    public void Expect(BurnCommand burn) => _next = burn;

    public void Withdraw() => (_next, _stop) = (null, Math.Min(_stop, craft.Time));

    /// <summary>Brings the craft to a time, burning on the way if it should.</summary>
    public void AdvanceTo(double time)
    {
        if (_next is { } burn && burn.Start <= time)
        {
            _next = null;
            craft.AdvanceTo(Math.Max(burn.Start, craft.Time));
            Open(burn);
        }

        if (_firing is { } firing && _stop <= time)
        {
            craft.AdvanceTo(_stop);
            Close(firing);
        }

        craft.AdvanceTo(time);
    }

    private void Open(BurnCommand burn)
    {
        FaultKind? fault = faults.StrikeBurn(burn.Start)?.Kind;
        double pulse = errors.MinImpulseNs / vehicle.Thrust, seconds = pulse > 0 ? pulse * Math.Round(burn.Length / pulse) : burn.Length, mass = vehicle.DryMass + Propellant;
        Cartesian along = burn.DvRtn.Norm() > 0 ? burn.DvRtn.ToCartesian().Unit : new(0, 1, 0), tilt = _noise.NextVector(errors.PointingDeg * Angle.Degree);
        Cartesian direction = (along + tilt.Cross(along)).Unit;
        (_firing, _started, _scale) = (burn, craft.Time, fault is null ? Math.Max(1 + _noise.Next(errors.ScalePercent / 100), 0) : 0);
        _stop = _started + (fault == FaultKind.MissedBurn ? 0 : Math.Min(seconds, Propellant / vehicle.Flow));
        craft.SetThrust(time => _scale * vehicle.Thrust / (mass - vehicle.Flow * (time - _started)) * direction);
    }

    private void Close(BurnCommand burn)
    {
        double seconds = _stop - _started, before = vehicle.DryMass + Propellant;
        craft.SetThrust(null);
        Propellant -= _scale > 0 ? vehicle.Flow * seconds : 0;
        _burns.Add(new(burn.Id, _started, seconds, _scale * vehicle.ExhaustSpeed * Elementary.Log(before / (vehicle.DryMass + Propellant))));
        (_firing, Fired) = (null, (burn.Id, seconds));
    }
}
