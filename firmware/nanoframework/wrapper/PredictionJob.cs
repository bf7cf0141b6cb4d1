using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Nano;

/// <summary>An <see cref="OrbitFit"/> with its own memory. It allocates only when constructed.</summary>
public sealed class PredictionJob
{
    private readonly double[] _workspace = new double[OrbitFit.WorkspaceLength], _earth = new double[TesseralTable.Length];
    private OrbitFit _fit;

    /// <inheritdoc cref="FitSummary.Rejected"/>
    public int Rejected => _fit.Summary.Rejected;

    /// <inheritdoc cref="FitSummary.Rms"/>
    public double Rms => _fit.Summary.Rms;

    /// <summary>Starts a fit with no fixes, in the field of a <see cref="TesseralTable"/> or in the built-in Earth's.</summary>
    public Status Start(in FitSettings settings, double[]? table = null)
    {
        TesseralTable.SetEarth(_earth);
        return _fit.Configure(table ?? _earth, in settings, _workspace);
    }

    /// <summary>Takes a fix, in the body's turning axes or in inertial ones.</summary>
    public Status AddFix(double time, in Vector position, bool bodyFixed) => _fit.AddFix(time, in position, bodyFixed, _workspace);

    /// <inheritdoc cref="OrbitFit.Predict"/>
    public Status Predict(double time, bool bodyFixed, ref State state) => _fit.Predict(time, bodyFixed, _workspace, ref state);
}
