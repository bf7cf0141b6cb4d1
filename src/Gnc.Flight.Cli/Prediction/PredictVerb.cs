using System.CommandLine;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Files;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground.Files;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Navigation;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Time;
using Gnc.Flight.Navigation;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Cli.Prediction;

internal sealed class PredictVerb : FileVerb<PredictResult>
{
    /// <summary>More states than this are not held, but found again for each reader.</summary>
    private const int MostHeld = 100_000;

    /// <summary>A fit that has had less time than this since a manoeuvre is warned of: about a low orbit, s.</summary>
    private const double ShortArc = 6000;

    /// <summary>Below this distance from the Earth's centre, the filter wants more of the field than is built in, m.</summary>
    private const double LowOrbit = 1.2e7;

    private const double ElementSetNoise = 1000;

    private readonly PredictOptions _options = new();
    private readonly OrbitFileOptions _input = new();
    private readonly OrbitOutput _output = new();

    public override string Name => "predict";

    protected override string Summary => "Fit the onboard propagator to position fixes, and predict from the last of them.";

    protected override string Example => "gnc predict fixes.sp3 --model filter --gravity EGM2008.gfc --report fit.html";

    protected override string FileHelp => "The fixes: an SP3, OEM or CSV file; - reads standard input.";

    protected override IJsonTypeInfoResolver Types => PredictJson.Default;

    protected override IEnumerable<Option> Options => [.. _options.All, .. _output.Options, .. _input.Options];

    protected override string Blame(Status status) => status switch
    {
        Status.TimeTooLong => "--ahead-s",
        Status.StepAliasesField => "--integration-step-s or --degree",
        Status.InvalidTable => "--gravity",
        _ => "FIXES",
    };

    protected override PredictResult Run(RunContext context) => _options.WantsFilter(context) ? Filter(context) : Fit(context);

    protected override void Show(PredictResult result, Page page) => PredictPage.Show(result, page);

    /// <summary>Says what makes a result doubtful.</summary>
    private static PredictResult Warned(PredictResult result, int suspect, int misdated, double noise, bool judged, RunContext context)
    {
        if (misdated > 0)
        {
            context.Doubt(
                $"Fixes left out because their dates lie far from the others: {misdated}. The prediction starts at {result.Epoch}.");
        }

        if (suspect > 1)
        {
            context.Doubt($"The last {suspect} fixes were all rejected. If a manoeuvre began there, the prediction does not include it.");
        }

        if (result.FixesRejected - suspect - misdated > result.FixesUsed / 4)
        {
            (int rejected, int all) = (result.FixesRejected, result.FixesRejected + result.FixesUsed);
            context.Doubt(
                $"{rejected} of {all} fixes were rejected, so the prediction may be poor. If they err by over {noise} m, give --noise-m.");
        }

        if (result.Manoeuvres > 0 && -result.FitFromS < ShortArc)
        {
            context.Doubt(
                $"Only {-result.FitFromS:F0} s of fixes follow the last manoeuvre, so the prediction may be kilometres out within hours.");
        }

        if (judged && result.PredictionRmsM is null)
        {
            context.Doubt($"--fit-s holds back no fix within --ahead-s, so the prediction was not judged.");
        }

        return result;
    }

    /// <summary>A held-back fix that is far further off than its neighbours says nothing of the prediction.</summary>
    private static FilterError[] WithoutOutliers(FilterError[] errors, double noise, RunContext context)
    {
        double Usual(int index)
        {
            double[] near = [.. errors[Math.Max(index - 3, 0)..Math.Min(index + 4, errors.Length)].Select(e => e.ErrorRtn.Norm()).Order()];
            return near[near.Length / 2];
        }

        FilterError[] kept = [.. errors.Where((error, index) => error.Time <= 0 || error.ErrorRtn.Norm() <= 6 * noise + 5 * Usual(index))];
        if (kept.Length < errors.Length)
        {
            context.Doubt($"Held-back fixes that are outliers, and do not judge the prediction: {errors.Length - kept.Length}.");
        }

        return kept;
    }

    private static EventRow Row(OrbitEvent found, OrbitNavigation run) => new(
        found.Kind,
        found.Time,
        run.Epoch.AddSeconds(Math.Round(found.Time, 3)).ToString(),
        found.Kind >= OrbitEventKind.Rise ? double.RadiansToDegrees(found.Elevation) : null);

    /// <summary>The fixes, and their noise if their kind tells it. An element set stands for the day before its date.</summary>
    private (OrbitFile File, double? Noise) Fixes(RunContext context)
    {
        OrbitFile file = _input.Read(context);
        if (context.EopFile is null && file.Segments.DistinctBy(segment => ReferenceFrame.IsEarthFixed(segment.Frame)).Count() > 1)
        {
            context.Terminal.Warn(AxesMixture.Warning);
        }

        if (file.Segments[0].Theory is null)
        {
            return (file, null);
        }

        file = StateInput.Blaming("FIXES", () => file.OfObject());
        Epoch first = file.Segments[0].Points.First().Epoch;
        OrbitSegment latest = file.Segments.MaxBy(segment => segment.Points.First().Epoch.SecondsSince(first))!;
        Epoch from = latest.Points.First().Epoch.AddSeconds(-Epoch.SecondsPerDay);
        context.Doubt($"The fixes are SGP4's for the day before the latest element set, so they are themselves about a kilometre off.");
        return (Resampling.Of(file with { Segments = [latest] }, from, Epoch.SecondsPerDay, 60, context.Terminal.Warn), ElementSetNoise);
    }

    private PredictResult Fit(RunContext context)
    {
        (double ahead, double step) = _options.Span(context, Propagator.MaxTime);
        string? path = _output.Path(context);
        (OrbitFile file, double? noise) = Fixes(context);
        PredictionSettings settings = _options.ForFit(context, file, noise);
        OrbitPrediction fit = StateInput.Blaming("FIXES", () => OrbitPrediction.Fit(file, settings, context.Target));
        OrbitSegment predicted = fit.Predict(ahead, step);
        if (path is not null)
        {
            OrbitOutput.Write(new([predicted]), path, context);
        }

        var result = new PredictResult
        {
            Object = predicted.ObjectName,
            Frame = predicted.Frame,
            TimeSystem = predicted.TimeSystem,
            Epoch = fit.Epoch.ToString(),
            FitRmsM = fit.Summary.Rms,
            FitFromS = fit.Summary.Since,
            FixesUsed = fit.Summary.Used,
            FixesRejected = fit.Summary.Rejected,
            Manoeuvres = fit.Summary.Manoeuvres,
            DecayMps = fit.Summary.Decay,
            Errors = settings.Span is not null || context.WantsReport
                ? WithoutOutliers(
                    [.. fit.Errors().Where(
                        error => error.Time <= ahead).Select(error => new FilterError(error.Time, error.ErrorRtn, default))],
                    settings.Noise,
                    context)
                : [],
            States = predicted.Points.Zip(
                Ephemeris.Times(ahead, step), (point, time) => new StateRow(point.Position, point.Velocity) { Time = time }),
        };
        return Warned(result, fit.Summary.Suspect, fit.Misdated, settings.Noise, settings.Span is not null, context);
    }

    private PredictResult Filter(RunContext context)
    {
        (double ahead, double step) = _options.Span(context, NavigationFilter.MaxAhead);
        (string? path, string? tablePath) = (_output.Path(context), _options.TablePath(context));
        EventQuery? query = _options.Query(context);
        (OrbitFile file, double? noise) = Fixes(context);
        NavigationOptions options = _options.ForNavigation(context, file, noise);
        OrbitNavigation run = StateInput.Blaming("FIXES", () => OrbitNavigation.Run(file, options, context.Target));
        IEnumerable<PredictedState> states = run.Predict(ahead, step);
        states = ahead / step <= MostHeld ? [.. states] : states;
        var result = new PredictResult
        {
            Object = run.Labels.ObjectName,
            Frame = run.Labels.Frame,
            TimeSystem = run.Labels.TimeSystem,
            Epoch = run.Epoch.ToString(),
            FitRmsM = run.Summary.Rms,
            FitFromS = run.Summary.Since,
            FixesUsed = run.Summary.Used,
            FixesRejected = run.Summary.Rejected,
            Manoeuvres = run.Summary.Manoeuvres,
            Filter = new(run.Summary),
            Errors = WithoutOutliers([.. run.Errors(ahead)], run.Summary.Noise, context),
            Events = query is { } wanted ? [.. run.Events(wanted, ahead).Select(found => Row(found, run))] : null,
            States = states.Select(state => new StateRow(state.Point.Position, state.Point.Velocity)
            {
                Time = state.Time,
                SigmaM = state.Sigma,
                SigmaRtnM = state.SigmaRtn.ToArray(),
                CovarianceSi = [.. state.Covariance.Chunk(6)],
            }),
        };
        if (path is not null)
        {
            OrbitOutput.Write(new([OrbitPrediction.Labelled(run.Labels, states.Select(state => state.Point))]), path, context);
        }

        if (tablePath is not null)
        {
            AtomicFile.WriteAllBytes(tablePath, options.Table());
        }

        if (options.Gravity is null && states.First().Point.Position.Norm() < LowOrbit)
        {
            context.Doubt(
                $"The built-in field ends at degree 8, which can cost a low orbit hundreds of metres a day. Give --gravity.");
        }

        if (run.Summary is { InDoubt: true, Suspect: < 2 })
        {
            context.Doubt($"The last fixes stray from the orbit. If a manoeuvre is the cause, the prediction does not include it.");
        }

        return Warned(result, run.Summary.Suspect, run.Misdated, options.Noise, options.Span is not null, context);
    }
}
