using Gnc.Flight.Cli.Files;
using Gnc.Flight.Formation;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Cli.Formation;

/// <summary>The relative states of a scenario's pair, by its model, checked against an integration.</summary>
internal sealed class RelativeCoast(
    RelativeScenario scenario, OrbitElements field, StatePair start, RelativeMotionClient client, RunContext context)
{
    /// <summary>The most steps that an answer, and a check of one, may integrate.</summary>
    private const double MostSteps = 5e7, MostChecked = 1e6;

    private readonly PairFlight _flight = new(
        ZonalField.Of(field) with { Zonals = scenario.Model == RelativeModel.ClohessyWiltshire ? [] : field.Zonals }, start);

    public PairFlight Flight => _flight;

    /// <summary>Whether the states come from the two osculating ones, and not from mean elements.</summary>
    public bool StartsFromStates => scenario.NoDrift == DriftCondition.Bounded || scenario.Model == RelativeModel.SecondOrder;

    public Approach ClosestApproach(double period)
    {
        if (StartsFromStates && scenario.DurationS > MostSteps * _flight.Step)
        {
            throw new GncException(Status.TimeTooLong, $"duration_s: the limit for this orbit is {MostSteps * _flight.Step:F0} s.");
        }

        (double time, double distance) =
            StartsFromStates ? _flight.ClosestApproach(scenario.DurationS) : client.ClosestApproach(scenario.DurationS, period);
        return new(time, distance);
    }

    public StateRow[] States()
    {
        double[] times = [.. Ephemeris.Times(scenario.DurationS, scenario.StepS)];
        StateRow[] rows = [.. At(times).Zip(times, (state, time) => new StateRow(state.Position, state.Velocity) { Time = time })];
        if (scenario.NoDrift != DriftCondition.Bounded)
        {
            Check();
        }

        return rows;
    }

    private IEnumerable<State> At(double[] times)
    {
        if (scenario.NoDrift == DriftCondition.Bounded)
        {
            return _flight.At(times).Select(Relative);
        }

        if (scenario.Model == RelativeModel.SecondOrder)
        {
            // With no thrust this model is the zonal theory to second order.
            var settings = new PropagationSettings { Model = PropagationModel.LowThrust, Body = field.Body };
            State[] Coast(State craft) => [.. Ephemeris.StatesAt(craft, times, settings, context.Target).Select(timed => timed.State)];
            return Coast(start.Chief).Zip(Coast(start.Deputy), (chief, deputy) => Relative(new() { Chief = chief, Deputy = deputy }));
        }

        int frame = scenario.Model == RelativeModel.ClohessyWiltshire ? RelativeMotionService.ClohessyWiltshire : (int)scenario.Frame;
        return client.States(frame, times).Select(timed => timed.State);
    }

    private State Relative(StatePair pair)
    {
        RelativeFrames.FromInertial(field.Body, pair.Chief, scenario.Frame, ref pair.Deputy);
        return pair.Deputy;
    }

    private void Check()
    {
        double reached = Math.Min(scenario.DurationS, MostChecked * _flight.Step);
        double[] times = ModelCheck.Times(reached);
        State[] truth = [.. _flight.At(times).Select(Relative)];
        double error = At(times).Zip(truth, (model, real) => (model.Position.ToCartesian() - real.Position.ToCartesian()).Norm).Max();
        double share = scenario.Model == RelativeModel.SecondOrder ? 1e-3 : 1e-2;
        if (!(error <= 0.1 + share * truth.Max(state => state.Position.Norm())))
        {
            string forces = scenario.Model == RelativeModel.ClohessyWiltshire ? "two-body motion" : "J2 to J4";
            string advice = scenario.Model == RelativeModel.SecondOrder ? "" : " The model second_order is nearer.";
            context.Doubt($"model: its states are up to {error:0.#} m from an integration of {forces}.{advice}");
        }
        else if (reached < scenario.DurationS)
        {
            context.DoubtAfter(reached);
        }
    }
}
