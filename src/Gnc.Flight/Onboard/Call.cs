using Gnc.Flight.Numerics;

namespace Gnc.Flight.Onboard;

/// <summary>
/// One request being answered. A service reads all of <see cref="Request"/> and calls <see cref="Wire.Finish"/> before
/// it changes anything. What it writes to <see cref="Reply"/> is sent only with Ok or InProgress.
/// </summary>
internal struct Call
{
    public Service Service;
    public int Operation;
    public Wire Request, Reply;
    public double[] Workspace;
    public Storage Storage;
    public Uploads Uploads;

    /// <summary>The service whose job is in the workspace. The jobs share it, so one runs at a time.</summary>
    public Service Owner;

    /// <summary>Whether this service's job is still in the workspace. If not, answer <see cref="Status.NotStarted"/>.</summary>
    public readonly bool OwnsWorkspace => Owner == Service;

    /// <summary>Call once a job has written to the workspace. It ends any other service's job.</summary>
    public void ClaimWorkspace() => Owner = Service;
}
