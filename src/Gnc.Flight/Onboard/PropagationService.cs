namespace Gnc.Flight.Onboard;

internal struct PropagationService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
