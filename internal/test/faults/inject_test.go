package faults

import (
	"errors"
	"math"
	"regexp"
	"sync/atomic"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// writeFailure is how each party words the two kinds of failed write.
var writeFailure = regexp.MustCompile(`no space left|disk is full|file too large`)

// injection is a fault from its arming to its undoing.
type injection struct {
	fault
	world *world
	// actor runs the operation. It is known once started is closed.
	actor   *testtool.Process
	started chan struct{}
	// struck is closed once the fault is in force.
	struck chan struct{}
	// ended is set once the operation is over, for an actor that outlives it.
	ended  atomic.Bool
	hung   atomic.Bool
	inside bool
	err    error
	// logged is how much the provider had logged before.
	logged int
}

// inject arms the fault, and starts the process that is to meet it.
func (w *world) inject(f fault, party *testtool.Party, args ...string) *injection {
	in := &injection{fault: f, world: w, started: make(chan struct{}), struck: make(chan struct{})}
	in.logged = len(w.site.provider.process.Output().Stderr)
	w.tap.arm(&trigger{f.step, f.nth, func(usual time.Duration) {
		if f.kind.kills() && !f.lost {
			time.AfterFunc(time.Duration(f.share*float64(usual))+f.lag, in.strike)
		} else {
			in.strike()
		}
		if f.lost {
			hangUp()
		}
	}})
	defer close(in.started)
	in.actor = party.Start(append([]string{"--json"}, args...)...)
	return in
}

// service is nil if the victim is the actor.
func (in *injection) service() *service {
	return map[victim]*service{theProvider: in.world.site.provider, theChain: in.world.devnet}[in.victim]
}

func (in *injection) target() *testtool.Process {
	if s := in.service(); s != nil {
		return s.process
	}
	return in.actor
}

func (in *injection) strike() {
	defer close(in.struck)
	<-in.started
	switch in.kind {
	case kill, powerCut:
		underWay := !in.ended.Load() && in.actor.Output().Code == -1
		in.inside = in.target().Kill().Code == -1 && underWay
	case fullDisk:
		in.err = squeezeDisk(in.world.disks[in.victim], in.room)
	case failedWrite:
		in.err = limitWrites(in.target().PID(), in.room)
	}
}

// await returns when the operation is over and the fault undone. A killed service
// is started again at once, as a service manager would. It reports whether the fault
// landed: a kill while the operation was under way, or a write that was seen to fail.
func (in *injection) await(over <-chan struct{}) (landed bool) {
	w := in.world
	select {
	case <-in.struck:
	case <-over:
		if in.ended.Store(true); w.tap.arm(nil) {
			return false
		}
		<-in.struck
	}
	if check(w.t, in.err); in.kind == powerCut {
		check(w.t, cutPower(w.disks[in.victim]))
	}
	if s := in.service(); s != nil && in.kind.kills() {
		s.start()
	}
	<-over
	switch {
	case in.kind.kills():
		return in.inside
	case in.kind == fullDisk:
		check(w.t, relieveDisk(w.disks[in.victim]))
	case in.victim == theProvider || in.victim == theAuditor:
		check(w.t, limitWrites(in.target().PID(), math.MaxUint64))
	}
	return writeFailure.MatchString(in.actor.Output().Stderr + w.site.provider.process.Output().Stderr[in.logged:])
}

// finish is await for a command that ends by itself.
func (in *injection) finish() (result testtool.Result, landed bool) {
	over := make(chan struct{})
	go func() {
		defer close(over)
		select {
		case <-in.actor.Exited():
		case <-time.After(3 * time.Minute):
			in.hung.Store(true)
			in.actor.Kill()
		}
	}()
	landed = in.await(over)
	if result = in.actor.Wait(); in.hung.Load() {
		in.world.t.Fatalf("the command hung: %s", result)
	}
	return result, landed
}

// judge accepts success, death by the fault, and a failure that says it could not be done.
// Exit code 3 would be a false alarm.
func (in *injection) judge(result testtool.Result) error {
	switch killed := in.kind.kills() && in.service() == nil; {
	case result.Code == 0, result.Code == -1 && killed:
		return nil
	case result.Code != 1 || killed:
		return errors.New("the wrong exit code: " + result.String())
	case !in.kind.kills() && !writeFailure.MatchString(result.Stderr):
		return errors.New("the error does not name the failed write: " + result.String())
	}
	return nil
}
