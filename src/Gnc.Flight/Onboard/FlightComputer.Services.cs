namespace Gnc.Flight.Onboard;

// The services that this build holds.
public partial struct FlightComputer
{
#if !GNC_WITHOUT_PROPAGATION
    private PropagationService _propagation;
#endif
#if !GNC_WITHOUT_PREDICTION
    private PredictionService _prediction;
#endif
#if !GNC_WITHOUT_ELEMENTS
    private ElementsService _elements;
#endif
#if !GNC_WITHOUT_FORMATION
    private FormationService _formation;
#endif
#if !GNC_WITHOUT_RELATIVE_MOTION
    private RelativeMotionService _relativeMotion;
#endif
#if !GNC_WITHOUT_STATIONKEEPING
    private StationkeepingService _stationkeeping;
#endif
#if !GNC_WITHOUT_LAMBERT
    private LambertService _lambert;
#endif
#if !GNC_WITHOUT_SHAPE
    private ShapeService _shape;
#endif
#if !GNC_WITHOUT_DISPLACED
    private DisplacedService _displaced;
#endif
#if !GNC_WITHOUT_THEORIES
    private TheoriesService _theories;
#endif
#if GNC_WITHOUT_MISSION

    private Status Dispatch() => AnswerService();

    private Status Commit() => _call.Uploads.Commit();
#else
    private FlightProgram _program;

    /// <summary>A mission has the workspace to itself, so only the services that need none answer while one runs.</summary>
    private Status Dispatch()
    {
        _program.Wake(ref _call);
        return _call.Service == Service.Mission ? _program.Answer(ref _call)
            : _program.IsRunning && _call.Service > Service.Propagation ? Status.MissionRunning
            : AnswerService();
    }

    private Status Commit() => _program.Commit(ref _call);
#endif

    private Status AnswerService() => _call.Service switch
    {
        Service.System => AnswerSystem(),
#if !GNC_WITHOUT_PROPAGATION
        Service.Propagation => _propagation.Answer(ref _call),
#endif
#if !GNC_WITHOUT_PREDICTION
        Service.Prediction => _prediction.Answer(ref _call),
#endif
#if !GNC_WITHOUT_ELEMENTS
        Service.Elements => _elements.Answer(ref _call),
#endif
#if !GNC_WITHOUT_FORMATION
        Service.Formation => _formation.Answer(ref _call),
#endif
#if !GNC_WITHOUT_RELATIVE_MOTION
        Service.RelativeMotion => _relativeMotion.Answer(ref _call),
#endif
#if !GNC_WITHOUT_STATIONKEEPING
        Service.Stationkeeping => _stationkeeping.Answer(ref _call),
#endif
#if !GNC_WITHOUT_LAMBERT
        Service.Lambert => _lambert.Answer(ref _call),
#endif
#if !GNC_WITHOUT_SHAPE
        Service.Shape => _shape.Answer(ref _call),
#endif
#if !GNC_WITHOUT_DISPLACED
        Service.Displaced => _displaced.Answer(ref _call),
#endif
#if !GNC_WITHOUT_THEORIES
        Service.Theories => _theories.Answer(ref _call),
#endif
        _ => Status.UnknownRequest,
    };
}
