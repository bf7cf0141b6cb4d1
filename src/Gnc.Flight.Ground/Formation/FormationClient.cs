using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Ground.Formation;

/// <summary>The formation service's frames.</summary>
internal sealed class FormationClient(Target target)
{
    private readonly FlightClient _client = new(target);

    public FormationPlan Plan(Reconfiguration problem, IReadOnlyList<(double From, double To)> windows, int maxSteps)
    {
        _client.Call(Service.Formation, (int)FormationOperation.Start, (ref wire) =>
        {
            problem.Transfer(ref wire);
            wire.Bounded(windows.Count, FormationPlanner.MaxWindows);
            foreach ((double from, double to) in windows)
            {
                wire.Number(from);
                wire.Number(to);
            }
        });
        return Run(maxSteps);
    }

    /// <summary>For the last plan: the worst final errors in δa, δλ, δe and δi, m.</summary>
    public double[] WorstThrustErrors(double fraction)
    {
        double[] errors = new double[4];
        _client.Call(Service.Formation, (int)FormationOperation.ThrustErrors, (ref wire) => wire.Number(fraction), (ref wire) => wire.Numbers(errors, 0, errors.Length));
        return errors;
    }

    /// <summary>For the last problem: the least Δv of each plane alone, m/s. The target forgets its plan.</summary>
    public double[] PlaneMinima() =>
    [
        .. Enumerable.Range(0, 3).Select(plane =>
        {
            _client.Call(Service.Formation, (int)FormationOperation.BoundPlane, (ref wire) => wire.Integer(plane));
            return Run(int.MaxValue).LowerBound;
        }),
    ];

    private FormationPlan Run(int maxSteps)
    {
        FormationPlan? plan = null;
        Status status = Status.InProgress;
        for (int left = maxSteps; status == Status.InProgress; left -= FormationService.MaxStepsPerRequest)
        {
            int steps = Math.Min(left, FormationService.MaxStepsPerRequest);
            status = _client.Call(
                Service.Formation, (int)(steps > 0 ? FormationOperation.Step : FormationOperation.Stop), steps > 0 ? (ref wire) => wire.Integer(steps) : null, (ref wire) => plan = new(ref wire));
        }

        return plan!;
    }
}
