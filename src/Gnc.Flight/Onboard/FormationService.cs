namespace Gnc.Flight.Onboard;

internal struct FormationService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
