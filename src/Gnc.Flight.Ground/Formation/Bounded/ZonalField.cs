using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Formation;

/// <summary>A zonal field of any degree, and the integration of orbits in it.</summary>
/// <param name="Mu">The gravitational parameter, m³/s².</param>
/// <param name="Radius">The reference radius, m.</param>
/// <param name="Zonals">J2, J3 and so on, unnormalised.</param>
internal sealed record ZonalField(double Mu, double Radius, double[] Zonals)
{
    public static ZonalField Of(OrbitElements theory) => new(theory.Body.Mu, theory.Body.Radius, theory.Zonals);

    public (double Potential, Cartesian Acceleration) At(Cartesian position)
    {
        double r = position.Norm, sine = position.Z / r, scale = Radius / r;
        double before = 1, legendre = sine, slope = 1, potential = -1, radial = -1, polar = 0;
        for (int n = 2; n < Zonals.Length + 2; n++)
        {
            (before, legendre, slope) = (legendre, ((2 * n - 1) * sine * legendre - (n - 1) * before) / n, n * legendre + sine * slope);
            scale *= Radius / r;
            double term = scale * Zonals[n - 2];
            potential += term * legendre;
            radial += term * ((n + 1) * legendre + sine * slope);
            polar += term * slope;
        }

        return (Mu / r * potential, Mu / (r * r) * (radial / r * position - new Cartesian(0, 0, polar)));
    }

    /// <summary>An integrator whose step suits the orbit's periapsis and the field's degree, unless one is given.</summary>
    public OrbitIntegrator Launch(State state, double? step = null) =>
        new((_, position, _) =>
            At(position).Acceleration, step ?? StepFor(state), 0, state.Position.ToCartesian(), state.Velocity.ToCartesian());

    public double StepFor(State state)
    {
        (Cartesian r, Cartesian v) = (state.Position.ToCartesian(), state.Velocity.ToCartesian());
        double h = r.Cross(v).Norm, e = (1 / Mu * v.Cross(r.Cross(v)) - r.Unit).Norm, periapsis = h * h / (Mu * (1 + e));
        return Math.Tau * periapsis * periapsis / h / (150 + 8 * Zonals.Length);
    }
}
