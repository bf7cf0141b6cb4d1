using Gnc.Flight.Transfers;

namespace Gnc.Flight.Onboard;

internal enum LambertOperation
{
    Solve = 0,
    MinimumTime = 1,
}

/// <summary>Lambert's problem. It keeps nothing between requests, and needs no workspace.</summary>
internal struct LambertService
{
    private LambertSolver _solver;
    private LambertProblem _problem;
    private LambertSolution _first, _second;

    public Status Answer(ref Call call)
    {
        _problem.Transfer(ref call.Request);
        return call.Operation > (int)LambertOperation.MinimumTime ? Status.UnknownRequest
            : call.Request.Finish() != Status.Ok ? call.Request.Finish()
            : call.Operation == (int)LambertOperation.Solve ? Solve(ref call)
            : MinimumTime(ref call);
    }

    private Status Solve(ref Call call)
    {
        Status status = _solver.Solve(in _problem, ref _first, ref _second, out int count);
        call.Reply.Integer(count);
        _first.Transfer(ref call.Reply);
        if (count == 2)
        {
            _second.Transfer(ref call.Reply);
        }

        return status;
    }

    private Status MinimumTime(ref Call call)
    {
        double time = 0;
        Status status = _solver.MinimumTime(in _problem, ref time);
        call.Reply.Number(time);
        return status;
    }
}
