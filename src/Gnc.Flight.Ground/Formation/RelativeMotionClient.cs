using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Formation;

internal sealed record RendezvousPlan(Burn[] Burns, RelativeElements Initial, RelativeElements Final, RendezvousFigures Figures);

/// <summary>The relative motion service's frames.</summary>
internal sealed class RelativeMotionClient(Target target)
{
    private readonly FlightClient _client = new(target);

    public void Call(RelativeMotionOperation operation, Payload? write, Payload? read = null) => _client.Call(Service.RelativeMotion, (int)operation, write, read);

    /// <summary>Sets the chief from its mean elements or its state, and returns its mean elements.</summary>
    public MeanOrbit SetChief(Body body, MeanOrbit elements, State? state)
    {
        Call(state is null ? RelativeMotionOperation.SetChief : RelativeMotionOperation.SetChiefState, (ref wire) =>
        {
            body.Transfer(ref wire);
            if (state is { } given)
            {
                given.Transfer(ref wire);
            }
            else
            {
                elements.Transfer(ref wire);
            }
        }, (ref wire) => elements.Transfer(ref wire));
        return elements;
    }

    /// <summary>Null for an equatorial chief.</summary>
    public (RelativeElements Elements, double[] CElements)? Elements()
    {
        (RelativeElements Elements, double[] CElements) sets = (default, new double[6]);
        Status status = _client.TryCall(Service.RelativeMotion, (int)RelativeMotionOperation.GetElements, null, (ref wire) =>
        {
            sets.Elements.Transfer(ref wire);
            wire.Numbers(sets.CElements, 0, 6);
        });
        return status == Status.EquatorialChief || GncException.ThrowIfRefused(status) != Status.Ok ? null : sets;
    }

    public IEnumerable<TimedState> States(int frame, IEnumerable<double> times) =>
        Ephemeris.Ask(_client, Service.RelativeMotion, (int)RelativeMotionOperation.States, times, (ref wire) => wire.Integer(frame));

    public double[][] TransitionMatrix(double time)
    {
        double[] matrix = new double[36];
        Call(RelativeMotionOperation.TransitionMatrix, (ref wire) => wire.Number(time), (ref wire) => wire.Numbers(matrix, 0, matrix.Length));
        return [.. matrix.Chunk(6)];
    }

    public (double Time, double Distance) ClosestApproach(double duration, double period) => Enumerable.Range(0, 1 + (int)(duration / (4 * period))).Select(piece =>
    {
        double[] numbers = [4 * period * piece, Math.Min(4 * period * (piece + 1), duration)];
        Call(RelativeMotionOperation.ClosestApproach, (ref wire) => wire.Numbers(numbers, 0, 2), (ref wire) => wire.Numbers(numbers, 0, 2));
        return (Time: numbers[0], Distance: numbers[1]);
    }).MinBy(approach => approach.Distance);

    public RendezvousPlan Plan(Rendezvous problem)
    {
        (Burn[] burns, RelativeElements initial, RelativeElements final, RendezvousFigures figures) = ([], default, default, default);
        Call(RelativeMotionOperation.Rendezvous, (ref wire) => problem.Transfer(ref wire), (ref wire) =>
        {
            burns = Formations.ReadBurns(ref wire, RendezvousPlanner.BurnCount);
            initial.Transfer(ref wire);
            final.Transfer(ref wire);
            figures.Transfer(ref wire);
        });
        return new(burns, initial, final, figures);
    }
}
