package auditor

import "time"

// patientWait is how long before the terms allow a round its job may start, and wait out the rest itself.
const patientWait = 30 * time.Second

// state is what the auditor is doing about one vault. Reading the chain, the journal's monitor, judging and the proofs
// of a full check are not states: they are tasks that run beside the machine, and feed it facts.
type state int

const (
	// In these states nothing runs, and the next is chosen anew at every step.
	unread          state = iota // the vault has not been read, or the last read failed
	backingOff                   // the last job failed, and its pause has not passed
	dormant                      // the vault is empty or closed
	idle                         // no round is owed, or the terms allow none yet
	awaitingMonitor              // a repair waits until the monitor has recorded the damage

	// Each of these is a job, and lasts until the job calls finish.
	awaitingRounds // rounds other than a deal's are open, and the next must overlap none
	auditing       // a round of this auditor is under way
	recordingCheck // as auditing, with a round that records a full check
	repairing
)

func (s state) busy() bool { return s >= awaitingRounds }

// facts is what the machine is told of its vault.
type facts struct {
	current, roundsOpen, auditable bool          // the last read succeeded, and what it showed
	untilAllowed                   time.Duration // until the terms allow the next round
	needsRepair                    bool          // damage is known, there is a way to mend it, and no full check is pending
	monitorPending                 bool          // the journal's monitor has a visit to make
	checkProved                    bool          // a full check has a verdict to record
}

// machine decides what is done next about one vault. It starts nothing itself.
type machine struct {
	state   state
	backoff backoff
	due     time.Time // when the next round is owed; zero if none is
	fired   bool      // the schedule has fired since the last round opened
	// repairTried keeps a useless repair from looping. A scheduled round or a recovery allows another.
	repairTried bool
}

// step returns the machine that follows from this one, the facts and the time. It is pure.
func (m machine) step(f facts, now time.Time) machine {
	owed := !m.due.IsZero() && !now.Before(m.due)
	ready := owed && f.untilAllowed <= patientWait
	// A repair goes first, or a dense schedule would starve it; but not while an outage keeps it from ending.
	repair := f.needsRepair && !m.repairTried && (!ready || m.backoff.failures == 0)
	switch {
	case m.state.busy():
	case !f.current:
		m.state = unread
	case now.Before(m.backoff.notBefore):
		m.state = backingOff
	case f.roundsOpen:
		m.state = awaitingRounds
	case !f.auditable:
		if m.state = dormant; owed {
			m.due = time.Time{}
		}
	case repair && f.monitorPending:
		m.state = awaitingMonitor
	case repair:
		m.state, m.repairTried = repairing, true
	case ready:
		if m.state = auditing; f.checkProved {
			m.state = recordingCheck
		}
		m.due, m.fired, m.repairTried = time.Time{}, false, m.repairTried && !m.fired
	default:
		m.state = idle
	}
	return m
}

// finish ends the job of a busy state.
func (m *machine) finish(err error) {
	m.state = idle
	m.backoff.note(err)
}
