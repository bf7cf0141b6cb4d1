namespace Gnc.Flight.Onboard;

internal struct StationkeepingService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
