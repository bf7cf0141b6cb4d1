using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Numerics;

namespace Gnc.Flight.Ground.Lunar;

/// <summary>The forces of the truth, in inertial axes that are the Moon's own at time 0. One instance serves one thread.</summary>
internal sealed class LunarTruth(GravityField gravity, bool thirdBodies)
{
    private readonly HarmonicSums _sums = new(gravity);

    /// <summary>An integrator's step that errs by millimetres in five days at 18 km, s.</summary>
    public double StepSize { get; } = Math.Min(600.0 / Math.Max(gravity.Degree, 60), 10) * (gravity.Degree <= 25 ? 2 : 1);

    public Cartesian Acceleration(double time, Cartesian position)
    {
        Elementary.SinCos(Moon.RotationRate * time, out double sin, out double cos);
        Cartesian place = position.TurnedAboutZ(-sin, cos), pull = _sums.Acceleration(place);
        return thirdBodies ? (pull + Moon.EarthTide(place)).TurnedAboutZ(sin, cos) + Moon.SunTide(time, position) : pull.TurnedAboutZ(sin, cos);
    }

    public OrbitIntegrator Start(Cartesian position, Cartesian velocity) => new((time, place, _) => Acceleration(time, place), StepSize, 0, position, velocity);
}
