using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Formation;

/// <summary>How the two craft move between burns.</summary>
public enum Dynamics
{
    /// <summary>First-order secular J2 motion of each craft, with burns that act exactly on the deputy's mean orbit.</summary>
    J2Nonlinear = 0,

    /// <summary>The same motion linearised about the chief, with burns that act through Gauss's equations.</summary>
    J2 = 1,

    /// <summary>Two-body motion, linearised about the chief.</summary>
    Keplerian = 2,
}

/// <summary>How a plan is found. From <see cref="TangentialPair"/> on, each is one published scheme, with normal burns added.</summary>
public enum ReconfigurationMethod
{
    /// <summary>The least Δv over all six elements at once.</summary>
    Optimal = 0,

    /// <summary>The cheapest of the schemes that apply.</summary>
    ClosedForm = 1,

    /// <summary>Two burns along the velocity (Gaias and D'Amico 2015, N2 and N3).</summary>
    TangentialPair = 2,

    /// <summary>Three burns along the velocity, whole half orbits apart (Gaias and D'Amico 2015, N12).</summary>
    TangentialTriple = 3,

    /// <summary>Three burns along the velocity, the first and last at the ends of the time allowed (N13).</summary>
    TangentialTripleEnds = 4,

    /// <summary>Three burns along the velocity, at any times (N14).</summary>
    TangentialTripleFree = 5,

    /// <summary>Three burns that each move δe as far as possible in the direction wanted (Chernick and D'Amico).</summary>
    ReachableSet = 6,

    /// <summary>Two radial burns, half an orbit apart (Gaias and D'Amico 2015, N6 and N8; Lim and Mok).</summary>
    RadialPair = 7,

    /// <summary>Two radial burns, the first as early as allowed (Lim and Mok).</summary>
    RadialPairNow = 8,

    /// <summary>Three radial burns, half an orbit apart (Lim and Mok).</summary>
    RadialTriple = 9,

    /// <summary>One burn where the old and new orbits cross or touch (Peters and Noomen).</summary>
    Crossing = 10,

    /// <summary>Two in-plane burns at the times of least Δv (Gaias and D'Amico 2015, N11).</summary>
    MixedPair = 11,

    /// <summary>Two in-plane burns, half an orbit apart (N9).</summary>
    MixedPairHalfOrbit = 12,

    /// <summary>Two in-plane burns with the least sum of squares (N10).</summary>
    MixedPairLeastSquares = 13,

    /// <summary>Peters and Noomen's name for <see cref="TangentialPair"/>, whose formulas are theirs.</summary>
    Cotangential = 14,

    /// <summary>The cotangential transfer between the points farthest from the crossings (Peters and Noomen).</summary>
    FarPoint = 15,
}

/// <summary>What the thrusters and the operators allow. A zeroed struct sets no limit.</summary>
public struct BurnLimits
{
    /// <summary>The largest burn, m/s, or 0.</summary>
    public double MaxBurn;

    /// <summary>The smallest burn, m/s.</summary>
    public double MinBurn;

    /// <summary>The shortest time between burns, s.</summary>
    public double MinSpacing;

    /// <summary>Passive safety: the least distance across the track for one orbit after any burn, whatever δλ is, m.</summary>
    public double MinSeparation;

    /// <summary>There is no thruster along the radial axis.</summary>
    public bool NoRadial;

    /// <summary>There is no thruster along the transverse axis.</summary>
    public bool NoTransverse;

    /// <summary>There is no thruster along the normal axis.</summary>
    public bool NoNormal;

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in BurnLimits other)
    {
        MaxBurn = other.MaxBurn;
        MinBurn = other.MinBurn;
        MinSpacing = other.MinSpacing;
        MinSeparation = other.MinSeparation;
        NoRadial = other.NoRadial;
        NoTransverse = other.NoTransverse;
        NoNormal = other.NoNormal;
    }

    internal readonly bool LacksAnAxis => NoRadial || NoTransverse || NoNormal;

    internal readonly Status Check() =>
        !(IsFinite(MaxBurn, MinBurn, MinSpacing) && IsFinite(MinSeparation)) ? Status.NotFinite
        : Min(MaxBurn, MinBurn, MinSpacing, MinSeparation) < 0 || Max(MaxBurn, MinBurn, MinSpacing, MinSeparation) > 1e9
            || (MaxBurn > 0 && MinBurn > MaxBurn) ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref MaxBurn, ref MinBurn, ref MinSpacing);
        wire.Number(ref MinSeparation);
        wire.Flags(ref NoRadial, ref NoTransverse, ref NoNormal);
    }
}

/// <summary>A change of formation to plan. The deputy makes the burns.</summary>
public struct Reconfiguration
{
    internal const double MaxEccentricity = 0.9, MaxOrbits = 5000;

    /// <summary>The central body. J3 and J4 are not used.</summary>
    public Body Body;

    /// <summary>The chief at t = 0: e at most 0.9, periapsis above the surface, and at least 0.006° from the equator.</summary>
    public MeanOrbit Chief;

    /// <summary>The deputy at t = 0. δλ is at most the chief's a in size, and the others at most a twentieth of it.</summary>
    public RelativeElements Initial;

    /// <summary>The deputy at the end.</summary>
    public RelativeElements Target;

    /// <summary>The time allowed, s; at most 5,000 orbits.</summary>
    public double Duration;

    /// <summary>The steady rate at which differential drag changes δa, m/s; at most 0.1 in size.</summary>
    public double DragRate;

    /// <summary>What the burns must keep to.</summary>
    public BurnLimits Limits;

    /// <summary>How the craft move.</summary>
    public Dynamics Dynamics;

    /// <summary>How the plan is found.</summary>
    public ReconfigurationMethod Method;

    /// <summary>Lets δλ end wherever is cheapest.</summary>
    public bool FreeAlongTrack;

    /// <summary>Whether a chief is in the domain of relative elements.</summary>
    internal static Status CheckChief(in Body body, in MeanOrbit chief)
    {
        Status status = body.Check();
        status = status == Status.Ok ? chief.Check() : status;
        return status != Status.Ok ? status
            : chief.Eccentricity() > MaxEccentricity + 1e-9 ? Status.EccentricityTooHigh
            : chief.A * (1 - chief.Eccentricity()) < body.Radius ? Status.PeriapsisTooLow
            : Sin(chief.Inclination) < 1e-4 ? Status.EquatorialChief
            : Status.Ok;
    }

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in Reconfiguration other)
    {
        Body.CopyFrom(in other.Body);
        Chief.CopyFrom(in other.Chief);
        Initial.CopyFrom(in other.Initial);
        Target.CopyFrom(in other.Target);
        Limits.CopyFrom(in other.Limits);
        Duration = other.Duration;
        DragRate = other.DragRate;
        Dynamics = other.Dynamics;
        Method = other.Method;
        FreeAlongTrack = other.FreeAlongTrack;
    }

    internal readonly Status Check()
    {
        Status status = CheckChief(in Body, in Chief);
        status = status == Status.Ok ? Initial.Check(Chief.A) : status;
        status = status == Status.Ok ? Target.Check(Chief.A) : status;
        status = status == Status.Ok ? Limits.Check() : status;
        if (status != Status.Ok)
        {
            return status;
        }

        double tilt = Max(Hypot(Initial.Ix, Initial.Iy), Hypot(Target.Ix, Target.Iy));
        return !IsFinite(Duration) || !IsFinite(DragRate) ? Status.NotFinite
            : Duration < 0 || Abs(DragRate) > 0.1 || Dynamics is < 0 or > Dynamics.Keplerian || Method is < 0 or > ReconfigurationMethod.FarPoint ? Status.OutOfRange
            : Duration > MaxOrbits * TwoPi * Chief.A * Sqrt(Chief.A / Body.Mu) ? Status.TimeTooLong
            : Dynamics == Dynamics.J2Nonlinear && tilt > 0.5 * Chief.A * Sin(Chief.Inclination) ? Status.EquatorialChief
            : Status.Ok;
    }

    internal void Transfer(ref Wire wire)
    {
        Body.Transfer(ref wire);
        Chief.Transfer(ref wire);
        Initial.Transfer(ref wire);
        Target.Transfer(ref wire);
        wire.Numbers(ref Duration, ref DragRate);
        Limits.Transfer(ref wire);
        Dynamics = (Dynamics)wire.Bounded((int)Dynamics, (int)Dynamics.Keplerian);
        Method = (ReconfigurationMethod)wire.Bounded((int)Method, (int)ReconfigurationMethod.FarPoint);
        wire.Flag(ref FreeAlongTrack);
    }
}
