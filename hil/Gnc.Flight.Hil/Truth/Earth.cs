using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Hil.Truth;

/// <summary>A field that turns evenly about z from the inertial axes at t = 0, and an exponential atmosphere that turns with it.</summary>
internal sealed class Earth(EarthInput input, Func<string, string, string> findFile)
{
    /// <summary>More drag than this is re-entry, which the integrator's steps cannot follow, m/s².</summary>
    private const double MostDrag = 1;

    public GravityField Gravity { get; } = Load(input, findFile);

    /// <param name="start">The state at t = 0.</param>
    /// <param name="orbit">The orbit that the density is given for.</param>
    /// <param name="dragArea">The drag coefficient times the area, over the mass, m²/kg.</param>
    /// <param name="axisRate">A further, steady rate of the semi-major axis, m/s.</param>
    public Craft Launch(State start, MeanOrbit orbit, double dragArea, double axisRate = 0)
    {
        var sums = new HarmonicSums(Gravity);
        double power = 0.5 * axisRate * Gravity.Mu / (orbit.A * orbit.A);

        // An eccentric orbit meets the air near its periapsis, which may be hundreds of scale heights below its mean radius.
        double level = Math.Min(orbit.A, orbit.A * (1 - orbit.Eccentricity()) + input.ScaleHeightM);
        return new Craft(Forces, Math.Min(20, 480.0 / Gravity.Degree), start);

        Cartesian Forces(double time, Cartesian position, Cartesian velocity)
        {
            Elementary.SinCos(TesseralTable.EarthRate * time, out double sin, out double cos);
            Cartesian wind = velocity - new Cartesian(0, 0, TesseralTable.EarthRate).Cross(position);
            double density = input.Density * Elementary.Exp((level - position.Norm) / input.ScaleHeightM);
            string? end = position.Norm <= Gravity.Radius + 1e5 ? "came below 100 km" : 0.5 * density * dragArea * wind.Dot(wind) > MostDrag ? "met air too dense to stay in orbit" : null;
            if (end is not null)
            {
                throw new Ground.GncException(Status.PeriapsisTooLow, FormattableString.Invariant($"earth: the true orbit {end} at {time:0} s."));
            }

            return sums.Acceleration(position.TurnedAboutZ(-sin, cos)).TurnedAboutZ(sin, cos) - 0.5 * density * dragArea * wind.Norm * wind + power / velocity.Dot(velocity) * velocity;
        }
    }

    private static GravityField Load(EarthInput input, Func<string, string, string> findFile)
    {
        GravityField field = input.GravityFile is null ? BuiltIn() : GravityField.Read(findFile("earth.gravity_file", input.GravityFile), input.Degree);
        return field.Degree < input.Degree ? throw new InputException("earth.degree", $"is {input.Degree}, but the field ends at degree {field.Degree}.", "out_of_range")
            : Math.Abs(field.Mu / 3.986e14 - 1) > 1e-3 ? throw new InputException("earth.gravity_file", "is not a field of the Earth.")
            : field.Truncate(input.Degree);
    }

    private static GravityField BuiltIn()
    {
        double[] table = new double[TesseralTable.Length], c = new double[GravityField.Index(TesseralTable.Degree + 1, 0)], s = new double[c.Length];
        TesseralTable.SetEarth(table);
        c[0] = 1;
        for (int n = 2; n <= TesseralTable.Degree; n++)
        {
            for (int m = 0; m <= n; m++)
            {
                (c[GravityField.Index(n, m)], s[GravityField.Index(n, m)]) = (table[TesseralTable.At(n, m)], table[TesseralTable.At(n, m) + 1]);
            }
        }

        return new GravityField("EGM2008", table[TesseralTable.MuAt], table[TesseralTable.RadiusAt], TesseralTable.Degree, c, s);
    }
}
