using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Hil.Flight;
using Gnc.Flight.Onboard;
using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Hil.Tests;

/// <summary>A scenario's mission, armed, and flown a tick at a time with exact fixes and burns unless a test spoils them.</summary>
internal sealed class Rig : IDisposable
{
    private static readonly Bench KeptFormation = Missions.Load("thruster-strong");

    private static readonly Lazy<Bench> LowLunarOrbit = new(() => Missions.Load(
        "lunar", """{"lunar": {"max_burn_mps": 2}, "navigation": {"position_m": 10, "velocity_mps": 0.01}}"""));

    /// <summary>It flies on its own <see cref="Computer"/>, unless given another target.</summary>
    public Rig(Bench bench, Target? target = null)
    {
        Bench = bench;
        Link = new FlightClient(target ?? Computer);
        Program = new MissionClient(Link);
        World = bench.Mission.Begin();
        Thruster = new FiniteThruster(World.Own, bench.Vehicle, new(), new Noise(1)) { Strength = _ => Strength };
        new Operators(Link, Program, bench.Mission, bench.Vehicle, new FaultSchedule([], bench.Tick, 1), _ => { }).Load(null);
        Program.Command(MissionOperation.Arm);
    }

    public Bench Bench { get; }

    public BenchTop Computer { get; } = new();

    public FlightClient Link { get; }

    public MissionClient Program { get; }

    public World World { get; }

    public FiniteThruster Thruster { get; }

    public double Time { get; set; }

    /// <summary>What multiplies the thruster's force.</summary>
    public double Strength { get; set; } = 1;

    public Telemetry Now => Program.Now;

    public Health Health => Program.Examine().Health;

    public Alarm Alarms => (Alarm)Health.Alarms;

    /// <summary>A formation 18 m from its target, with burns of at most 0.05 m/s and a separation of at least 150 m.</summary>
    public static Rig Formation(string? changes = null) => new(changes is null ? KeptFormation : Missions.Load("thruster-strong", changes));

    public static Rig Lunar() => new(LowLunarOrbit.Value);

    /// <summary>The same tables with other settings, and the starts and ends of some no-burn windows.</summary>
    public static Rig Lunar(Func<StationkeepingSettings, StationkeepingSettings> change, params double[] windows)
    {
        Rig rig = Lunar();
        StationkeepingSettings settings = change(Innards.LunarSettings(rig));
        rig.Program.Command(MissionOperation.End);
        rig.Program.Load(MissionKind.Stationkeeping, rig.Bench.Vehicle, (ref wire) =>
        {
            settings.Transfer(ref wire);
            wire.Numbers(windows, 0, windows.Length);
        });
        rig.Program.Command(MissionOperation.Arm);
        return rig;
    }

    public static Rig Of(string mission) => mission switch
    {
        "formation" => Formation(),
        "lunar" => Lunar(),
        _ => new(Missions.Load(mission)),
    };

    public static Status Refusal(Action request) => Assert.Throws<GncException>(request).Status;

    public static Tick Unreported(Tick tick) => tick with { FiredBurn = 0, FiredSeconds = 0 };

    public void Dispose() => Computer.Dispose();

    public Tick NextTick()
    {
        Thruster.AdvanceTo(Time += Bench.Tick);
        return new()
        {
            Steps = 16,
            Time = Time,
            FiredBurn = Thruster.Fired.Id,
            FiredSeconds = Thruster.Fired.Seconds,
            States = World.Chief is null ? 1 : 2,
            FixTime = Time,
            Own = World.AsFix(World.Own.State),
            Chief = World.Chief?.AdvanceTo(Time) ?? default,
        };
    }

    public Telemetry Fly(int ticks, Func<Tick, Tick>? change = null) => FlyUntil(_ => --ticks == 0, change);

    public Telemetry FlyUntil(Func<Telemetry, bool> done, Func<Tick, Tick>? change = null)
    {
        for (int ticks = 0; ticks < 1500; ticks++)
        {
            int id = Now.Burn.Id;
            if (!Now.BurnStands)
            {
                Thruster.Withdraw();
            }

            Program.Tick(change is null ? NextTick() : change(NextTick()));
            if (Now.BurnStands && Now.Burn.Id != id)
            {
                Thruster.Expect(Now.Burn);
            }

            if (done(Now))
            {
                return Now;
            }
        }

        throw new TimeoutException("It never came to pass.");
    }

    /// <summary>Leaves a tick unfinished in the middle of its planning, and gives its number.</summary>
    public int FlyUntilPlanning() => Enumerable.Range(Now.LastTick + 1, 1500)
        .First(number => Link.Mission.Tick(number, NextTick() with { Steps = 1 }).Status == Status.InProgress);

    /// <summary>Flies until a burn is announced.</summary>
    public BurnCommand NextBurn(Func<Tick, Tick>? change = null)
    {
        int id = Now.Burn.Id;
        return FlyUntil(now => now.Burn.Id > id, change).Burn;
    }

    public Status Send(MissionOperation command, int number)
    {
        Status status = Link.TryCall(Service.Mission, (int)command, (ref wire) => wire.Integer(number));
        Program.Report();
        return status;
    }

    public Telemetry Reset()
    {
        Computer.Reset();
        Program.Report();
        return Now;
    }

    /// <summary>Damages each checkpoint in turn, resets, and runs a check of what the other holds.</summary>
    public void AfterEitherFallback(Action check)
    {
        byte[] sound = Computer.StoredBytes[..Uploads.TablesAt];
        foreach (int bank in new[] { 0, Checkpoint.BankLength })
        {
            sound.CopyTo(Computer.StoredBytes, 0);
            Computer.StoredBytes[bank + 100] ^= 1;
            Reset();
            check();
        }
    }

    /// <summary>Starts the same mission again, disarmed.</summary>
    public void Load() => Program.Load(Bench.Mission.Kind, Bench.Vehicle, Bench.Mission.WriteSettings);

    public void Protect(Func<Protection, Protection> change) => Program.Protect(change(Program.Examine().Protection));

    public MissionEvent[] Logged(EventKind kind) => [.. Program.Events().Where(told => told.Kind == kind)];
}
