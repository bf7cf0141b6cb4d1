namespace Gnc.Flight.Onboard;

internal struct RelativeMotionService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
