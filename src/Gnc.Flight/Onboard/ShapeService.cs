namespace Gnc.Flight.Onboard;

internal struct ShapeService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
