namespace Gnc.Flight.Onboard;

internal struct LambertService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
