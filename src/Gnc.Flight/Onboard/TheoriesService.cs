namespace Gnc.Flight.Onboard;

internal struct TheoriesService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
