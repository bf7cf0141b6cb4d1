namespace Gnc.Flight.Onboard;

internal struct PredictionService
{
    public Status Answer(ref Call call) => Status.UnknownRequest;
}
