using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Ground.Propagation;

/// <summary>How to fit an orbit to a file's positions.</summary>
public sealed record PredictionSettings
{
    /// <summary>The Earth's field; EGM2008's built-in terms unless given.</summary>
    public GravityField? Gravity { get; init; }

    /// <inheritdoc cref="FitSettings.Noise"/>
    public double Noise { get; init; } = Defaults.Noise;

    /// <inheritdoc cref="FitSettings.Memory"/>
    public double Memory { get; init; } = Defaults.Memory;

    /// <inheritdoc cref="FitSettings.Drag"/>
    public bool Drag { get; init; } = Defaults.Drag;

    /// <summary>If given, only the fixes within this many seconds of the first are fitted.</summary>
    public double? Span { get; init; }

    private static FitSettings Defaults
    {
        get
        {
            FitSettings defaults = default;
            defaults.SetDefaults();
            return defaults;
        }
    }
}
