using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class CommandTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(1)]
    [InlineData(0)]
    [InlineData(int.MinValue)]
    public void An_inhibit_or_abort_is_obeyed_whatever_its_number_and_only_once(int number)
    {
        using var rig = Rig.Formation();
        foreach (MissionOperation stop in new[] { MissionOperation.Inhibit, MissionOperation.Abort })
        {
            int last = rig.FlyUntil(now => now.BurnStands).LastCommand;
            Assert.Equal(Status.Ok, rig.Send(stop, number));
            Assert.Equal((false, false, last), (rig.Now.Armed, rig.Now.BurnStands, rig.Now.LastCommand));
            Assert.Equal(Status.Ok, rig.Send(stop, number));
            rig.Program.Command(MissionOperation.Arm);
            rig.Reset();
            Assert.Equal((Status.StaleCommand, true), (rig.Send(stop, number), rig.Now.Armed));
        }

        Assert.Equal([1, 2], rig.Logged(EventKind.BurnWithdrawn).Select(told => told.Cause));
    }

    [Fact]
    public void An_abort_drops_the_plan_once_and_what_follows_is_a_new_plan()
    {
        using var rig = Rig.Formation();
        rig.FlyUntil(now => now.Plan == 1);
        rig.Program.Command(MissionOperation.Abort);
        Assert.Equal((2, 0), (rig.Now.Plan, rig.Now.PlanBurns));
        rig.Program.Command(MissionOperation.Arm);
        BurnCommand burn = rig.NextBurn();
        Assert.Equal(3, rig.FlyUntil(_ => rig.Time > burn.End).Plan);
    }

    [Fact]
    public void An_abort_waits_for_a_fix_to_show_what_came_of_a_burn_that_was_announced()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        rig.Program.Command(MissionOperation.Abort);
        Assert.Equal((1, false), (rig.Reset().Plan, rig.Now.BurnStands));
        rig.FlyUntil(now => now.Plan > 1);
        Assert.InRange(rig.Time - burn.End, 0, 200);
        Assert.Equal(1, Assert.Single(rig.Logged(EventKind.BurnMissed)).Cause);
        Assert.Equal((2, 0), (rig.Now.Plan, rig.Now.PlanBurns));
    }

    [Fact]
    public void An_abort_within_a_lunar_pair_keeps_only_its_second_burn()
    {
        using var rig = Rig.Lunar();
        rig.NextBurn();
        double second = rig.Program.Report()[1].DvRtn.Y;
        rig.FlyUntil(now => now.PlanBurns == 1);
        rig.Program.Command(MissionOperation.Abort);
        Assert.Equal(second, Assert.Single(rig.Program.Report()).DvRtn.Y, 0.05);
    }

    [Fact]
    public void A_new_mission_inherits_no_fix_clock_estimate_or_spending()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End + 600);
        rig.Program.Command(MissionOperation.End);
        Assert.Equal((0, default, default), (rig.Now.Propellant, rig.Health.Elements, rig.Health.Deviations));
        rig.Load();
        rig.Time += 1000;
        Assert.Equal((Hold.NoFix, 0, 5), (rig.Fly(2).Hold, rig.Now.ClockJumps, rig.Now.Propellant));
        Assert.Equal((0, 0, 0), (rig.Health.DvSpent, rig.Health.DvToday, rig.Health.ThrustShare));
    }

    [Fact]
    public void Erasing_forgets_the_inhibits_and_the_last_burn()
    {
        using var rig = Rig.Formation();
        rig.NextBurn();
        rig.Send(MissionOperation.Inhibit, 1);
        rig.Program.Blank();
        Assert.Equal((default, 0), (rig.Now.Burn, rig.Now.LastCommand));
        Assert.Equal(Status.StaleCommand, rig.Send(MissionOperation.Arm, 0));
        rig.Load();
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal((Status.Ok, true), (rig.Send(MissionOperation.Arm, 2), rig.Now.Armed));
        Assert.Equal((Status.Ok, false), (rig.Send(MissionOperation.Inhibit, 1), rig.Now.Armed));
    }

    [Fact]
    public void An_old_inhibit_is_known_among_many()
    {
        using var rig = Rig.Formation();
        for (int pair = 0; pair < 64; pair++)
        {
            rig.Program.Command(MissionOperation.Inhibit);
            rig.Program.Command(MissionOperation.Arm);
        }

        Assert.All([3, 65, 129], number => Assert.Equal(Status.StaleCommand, rig.Send(MissionOperation.Inhibit, number)));
        Assert.Equal((Status.Ok, false), (rig.Send(MissionOperation.Inhibit, 4), rig.Now.Armed));
    }

    [Fact]
    public void After_the_last_number_comes_one_and_the_commands_before_stay_old()
    {
        using var rig = Rig.Formation();
        rig.Program.Command(MissionOperation.Inhibit);
        rig.Send(MissionOperation.Arm, int.MaxValue);
        Assert.Equal((Status.Ok, false, int.MaxValue), (rig.Send(MissionOperation.Inhibit, 1), rig.Now.Armed, rig.Now.LastCommand));
        Assert.Equal(Status.StaleCommand, rig.Send(MissionOperation.Arm, 2));
        Assert.Equal((Status.Ok, true, 1), (rig.Send(MissionOperation.Arm, 1), rig.Now.Armed, rig.Now.LastCommand));
        rig.Send(MissionOperation.Arm, 5);
        Assert.Equal((Status.Ok, false), (rig.Send(MissionOperation.Inhibit, 3), rig.Now.Armed));
        rig.Reset();
        Assert.Equal((Status.StaleCommand, false), (rig.Send(MissionOperation.Arm, int.MaxValue), rig.Now.Armed));
        Assert.All([1 << 30, int.MaxValue, 1], number => Assert.Equal(Status.Ok, rig.Send(MissionOperation.Arm, number)));
    }

    [Fact]
    public void After_the_last_tick_comes_one()
    {
        using var rig = Rig.Formation();
        Assert.Equal(int.MaxValue, rig.Link.Mission.Tick(int.MaxValue, rig.NextTick()).Value.LastTick);
        Assert.Equal(Status.StaleCommand, rig.Link.Mission.Tick(2, rig.NextTick()).Status);
        Assert.Equal(1, rig.Link.Mission.Tick(1, rig.NextTick()).Value.LastTick);
    }

    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    [InlineData("prediction")]
    public void No_stored_bit_undoes_an_inhibit(string mission)
    {
        using var rig = Rig.Of(mission);
        rig.Fly(4);
        rig.Program.Command(MissionOperation.Inhibit);
        byte[] stored = rig.Computer.StoredBytes, sound = stored[..Uploads.TablesAt];
        foreach (int at in new[] { 0, 4, 8, 12, 16, 56, 2000 }.SelectMany(at => new[] { at, at + Checkpoint.BankLength }))
        {
            sound.CopyTo(stored, 0);
            stored[at] ^= 4;
            Assert.Equal((rig.Bench.Mission.Kind, false, 4), (rig.Reset().Mission, rig.Now.Armed, rig.Now.LastTick));
            Assert.Equal(1, rig.Logged(EventKind.Resumed)[^1].Cause);
        }
    }

    [Fact]
    public void A_reset_between_the_two_copies_of_an_inhibit_leaves_neither_bank_armed()
    {
        using var rig = Rig.Formation();
        int headers = 0;
        rig.Computer.Storage.CutsPower = (at, _) => at % Checkpoint.BankLength == 0 && ++headers == 2 ? 0 : null;
        rig.Program.Command(MissionOperation.Inhibit);
        Assert.Equal(1, rig.Computer.PowerCuts);
        rig.AfterEitherFallback(() => Assert.Equal((MissionKind.Formation, false), (rig.Now.Mission, rig.Now.Armed)));
    }

    [Fact]
    public void No_stored_bit_makes_the_program_forget_a_burn_that_it_announced()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        rig.AfterEitherFallback(() => Assert.Equal((burn, true), (rig.Now.Burn, rig.Now.BurnStands)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(500)]
    public void Losing_both_checkpoints_is_reported_and_the_log_goes_on(int at)
    {
        using var rig = Rig.Formation();
        int events = rig.Health.Events;
        rig.Computer.StoredBytes[at] ^= 64;
        rig.Computer.StoredBytes[at + Checkpoint.BankLength] ^= 64;
        Assert.Equal((MissionKind.None, Hold.StorageFailed, Alarm.CheckpointsLost), (rig.Reset().Mission, rig.Now.Hold, rig.Alarms));
        Assert.Equal(events + 1, Assert.Single(rig.Logged(EventKind.AlarmRaised)).Number);
        rig.Load();
        Assert.Equal(Alarm.CheckpointsLost, rig.Alarms);
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(Alarm.None, rig.Alarms);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Checkpoint.BankLength)]
    public void A_checkpoint_that_cannot_be_read_is_not_passed_over_for_the_other(int bank)
    {
        using var rig = Rig.Formation();
        rig.Fly(4);
        rig.Computer.Storage.Unreadable = bank + Checkpoint.HeaderLength + Checkpoint.PieceLength;
        Assert.Equal(Status.StorageFailed, Rig.Refusal(() => rig.Reset()));
        rig.Computer.Storage.Unreadable = Journal.EventsAt + 32;
        Assert.Equal((4, 1), (rig.Reset().LastTick, Assert.Single(rig.Logged(EventKind.Unreadable)).Number));
    }

    [Fact]
    public void A_refused_load_leaves_no_job_behind()
    {
        using var rig = Rig.Formation();
        rig.Program.Blank();
        Assert.Throws<Ground.GncException>(() => rig.Program.Load(MissionKind.Formation, rig.Bench.Vehicle, (ref _) => { }));
        Assert.Equal(Status.NotStarted, rig.Link.TryCall(Service.Formation, (int)FormationOperation.Stop));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0xFF)]
    [InlineData(1)]
    public void Storage_that_was_never_written_raises_no_alarm(byte fill)
    {
        using var rig = Rig.Formation();
        Array.Fill(rig.Computer.StoredBytes, fill);
        Assert.Equal((MissionKind.None, Hold.None, Alarm.None, 0), (rig.Reset().Mission, rig.Now.Hold, rig.Alarms, rig.Health.Events));
    }
}
