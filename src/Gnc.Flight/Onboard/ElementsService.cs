namespace Gnc.Flight.Onboard;

internal struct ElementsService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
