using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Hil.Truth;

/// <summary>One craft about the Earth. When its fixes end, what it predicts is held against where it goes.</summary>
internal sealed class OrbitPredicting(BenchScenario scenario, PredictionMission input, Earth earth) : Mission
{
    private const int Samples = 8 * TimeList.MaxStates;

    private readonly State _start = StateOf(input.Orbit.ToOrbit());

    public override MissionKind Kind => MissionKind.Prediction;

    public override double Duration => input.DurationS;

    public override double DefaultTick => 120;

    public override string Field => earth.Gravity.Name;

    public override void WriteSettings(ref Wire wire)
    {
        FitSettings settings = default;
        settings.SetDefaults();
        settings.Noise = scenario.Navigation.PositionM;
        settings.Transfer(ref wire);
    }

    public override World Begin() => new Satellite(earth.Launch(_start, input.Orbit.ToOrbit(), scenario.Earth.DragArea), input.AheadS, scenario.Criteria.MaxErrorM ?? 1000);

    private static State StateOf(MeanOrbit orbit)
    {
        (State state, J2MeanElements theory) = (default, default);
        Status status = theory.ToState(PropagationSettings.Earth, orbit, ref state);
        return status == Status.Ok ? state : throw new GncException(status, $"prediction.orbit: {StatusText.Describe(status)}.");
    }

    private sealed class Satellite(Craft craft, double ahead, double limit) : World(craft)
    {
        public override Verdict Judge(MissionClient program, Action<double> digest)
        {
            double[] times = [.. Enumerable.Range(1, Samples).Select(i => Own.Time + ahead * i / Samples)];
            State[] predicted;
            try
            {
                predicted = [.. times.Chunk(TimeList.MaxStates).SelectMany(program.Predict)];
            }
            catch (GncException refusal)
            {
                // With no prediction, the craft could be anywhere on its orbit.
                return new([Criterion.AtMost("prediction_error_m", 2 * Own.State.Position.Norm(), limit)], []) { Refusal = refusal.Status };
            }

            var errors = new Vector[Samples];
            foreach ((int i, State state) in predicted.Index())
            {
                Array.ForEach([state.Position.X, state.Position.Y, state.Position.Z, state.Velocity.X, state.Velocity.Y, state.Velocity.Z], digest);
                (State truth, Vector error) = (Own.AdvanceTo(times[i]), state.Position);
                error.AddScaled(-1, truth.Position);
                truth.ToRtn(error, ref errors[i]);
            }

            return new(
                [Criterion.AtMost("prediction_error_m", errors.Max(error => error.Norm()), limit)],
                [new("Prediction less truth", "Error (m)", [("radial", Line(error => error.X)), ("along-track", Line(error => error.Y)), ("cross-track", Line(error => error.Z))])]);

            (double, double)[] Line(Func<Vector, double> part) => [.. times.Zip(errors.Select(part))];
        }
    }
}
