namespace Gnc.Flight.Onboard;

internal struct DisplacedService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
