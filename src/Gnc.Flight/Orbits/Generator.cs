using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>
/// The gradient of a generating function W(Θ, κ, σ, ξ, χ) of a zonal theory, and the change of state that it makes.
/// The Poisson brackets become changes of r, R and Θ and a small turn of the RTN axes, so nothing divides by e or sin i.
/// </summary>
internal struct Generator
{
    /// <summary>∂W/∂Θ, and the other four partials divided by Θ. None has a unit.</summary>
    public double ByMomentum, ByKappa, BySigma, ByXi, ByChi;

    private Vector _position, _velocity;

    /// <summary>Moves the state that <paramref name="at"/> describes by the first-order terms.</summary>
    public void Apply(in Conic at, ref State state)
    {
        double ratio = 1 + at.Kappa, radius = at.Radius + at.P * BySigma;
        double radialSpeed = at.Momentum / at.P * (at.Sigma + ratio * ratio * ByKappa);
        double transverseSpeed = at.Momentum * (1 + at.Xi * ByChi - at.Chi * ByXi) / radius;
        double turnR = -at.CosI * ByXi, turnT = -at.CosI * ByChi, turnN = ByMomentum + 2 * ratio * ByKappa + at.Sigma * BySigma;

        // Cayley's form of the rotation keeps the axes orthonormal.
        double k = 1 / (1 + 0.25 * (turnR * turnR + turnT * turnT + turnN * turnN)), shear = 0.5 * turnR * turnT;
        _position.Set(1 - 0.5 * k * (turnT * turnT + turnN * turnN), k * (shear + turnN), k * (0.5 * turnR * turnN - turnT));
        _velocity.Set(k * (shear - turnN), 1 - 0.5 * k * (turnR * turnR + turnN * turnN), k * (0.5 * turnT * turnN + turnR));
        _velocity.Scale(transverseSpeed);
        _velocity.AddScaled(radialSpeed, in _position);
        _position.Scale(radius);
        state.FromRtn(in _position, ref _position);
        state.FromRtn(in _velocity, ref state.Velocity);
        state.Position.CopyFrom(in _position);
    }

    /// <summary>
    /// Sets the speed that gives a state this energy in this potential. First-order terms leave an error of second
    /// order in the energy, which would be a drift along the track (Breakwell and Vagners 1970).
    /// </summary>
    public static void MatchEnergy(double energy, double potential, ref State state) =>
        state.Velocity.Scale(Sqrt(2 * (energy - potential) / state.Velocity.Dot(in state.Velocity)));

    /// <summary>One pass of inverting a near-identity map: adds the miss to the guess. True once the miss is rounding.</summary>
    public static bool Improve(in State wanted, ref State reached, ref State guess)
    {
        reached.Position.AddScaled(-1, in wanted.Position);
        reached.Velocity.AddScaled(-1, in wanted.Velocity);
        guess.Position.AddScaled(-1, in reached.Position);
        guess.Velocity.AddScaled(-1, in reached.Velocity);
        return reached.Position.Norm() < 1e-12 * wanted.Position.Norm() && reached.Velocity.Norm() < 1e-12 * wanted.Velocity.Norm();
    }
}
