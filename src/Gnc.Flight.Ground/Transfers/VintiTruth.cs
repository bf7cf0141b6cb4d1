using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Transfers;

/// <summary>Integrates in V = −μ Re (x² + y² + (z − ic)²)^−½, which is Vinti's potential with nothing of his solution in it.</summary>
internal sealed class VintiTruth(Body body)
{
    private readonly double _focus = body.Radius * Math.Sqrt(body.J2);

    /// <summary>The state after each step, from the start to the end. The steps shorten near the centre.</summary>
    public IEnumerable<(double Time, Cartesian Position, Cartesian Velocity)> Fly(Cartesian position, Cartesian velocity, double duration)
    {
        var integrator = new OrbitIntegrator((_, place, _) => Acceleration(place), double.MaxValue, 0, position, velocity);
        yield return (0, position, velocity);
        for (double time = 0; time < duration;)
        {
            // The floor on the step ends the flight of a Keplerian arc that all but meets the centre.
            double r = position.Norm, step = 0.03 * r / Math.Max(velocity.Norm, Math.Sqrt(body.Mu / r));
            step = Math.Min(time + Math.Max(step, 1e-14 * duration), duration) - time;
            (position, velocity) = integrator.AdvanceTo(step);
            integrator.Restart(0, position, velocity);
            time += step;
            yield return (time, position, velocity);
        }
    }

    private Cartesian Acceleration(Cartesian position)
    {
        // With w the complex square of the distance, and its root p + iq, this needs the conjugate of w^(3/2).
        double real = position.Dot(position) - _focus * _focus, imaginary = -2 * _focus * position.Z, size = Math.Sqrt(real * real + imaginary * imaginary);
        double p = Math.Sqrt(0.5 * (size + real)), q = 0.5 * imaginary / p, scale = -body.Mu / (size * size * size);
        return (scale * (real * p - imaginary * q)) * position + new Cartesian(0, 0, -scale * _focus * (real * q + imaginary * p));
    }
}
