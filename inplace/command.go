package inplace

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/internal/subprocess"
)

// command is what a scan knows of the tool that it runs.
type command struct {
	ran bool
	// onDamage says that a loss stood when it began.
	onDamage     bool
	failure      error
	resumeRounds func()
}

// approval is one change that a command has made. The home keeps these until they are anchored,
// so that a scan which is killed before then does not turn them into damage.
type approval struct {
	Name string
	// Serial tells the anchored content from any later one under that name.
	Serial uint64
	Gone   bool
	Size   uint64
	Stamp  source.Stamp
}

func approvalOf(d difference) approval {
	return approval{d.anchored.Name, d.anchored.Serial, d.gone(), d.now.Size, d.now.Stamp}
}

func (s *snapshot) approvals() cache.Dir { return cache.In(s.config.Home, "approved") }

// compareAroundCommand returns the comparison that counts, and which of its changes are accepted.
func (sc *scan) compareAroundCommand(ctx context.Context, s *snapshot, list *objectlist.List) (*comparison, func(difference) bool, error) {
	var kept []approval
	_ = rlp.DecodeBytes(s.approvals().Read(s.replica.ID[:]), &kept) // Without them, the changes are reported.
	approved := map[approval]bool{}
	for _, a := range kept {
		approved[a] = true
	}
	accepts := func(d difference) bool { return sc.options.Accept || approved[approvalOf(d)] }
	if sc.options.Command == nil || sc.command.ran {
		c, err := sc.compare(ctx, s, list)
		return c, accepts, err
	}
	before, err := sc.runCommand(ctx, s, list)
	if err != nil {
		return before, accepts, err
	}
	after, err := sc.compare(ctx, s, list)
	if after == nil || sc.command.failure != nil {
		return after, func(d difference) bool { return approved[approvalOf(d)] }, err
	}
	failure := err
	for _, d := range after.changed {
		// What was wrong before is not the command's doing. While a loss stands, an object that it has only touched
		// can't be told from one that it has altered.
		if name := d.anchored.Name; !before.isChanged(name) && !before.damaged[name] && (d.gone() || !sc.command.onDamage) {
			kept, approved[approvalOf(d)] = append(kept, approvalOf(d)), true
		}
	}
	encoded, err := rlp.EncodeToBytes(kept)
	if err == nil && len(kept) > 0 {
		err = s.approvals().Write(s.replica.ID[:], encoded)
	}
	if err != nil {
		s.config.Log.Warn().Err(err).Msg("if this scan is interrupted, the next will report the command's changes")
	}
	return after, accepts, failure
}

// runCommand returns the comparison that it has made before.
func (sc *scan) runCommand(ctx context.Context, s *snapshot, list *objectlist.List) (before *comparison, err error) {
	if sc.command.resumeRounds == nil {
		if sc.command.resumeRounds, err = newRoundGate(s.config).close(ctx); err != nil {
			return nil, err
		}
	}
	if err := awaitOpenRounds(ctx, s.config.Chain, s.replica.ID); err != nil {
		return nil, err
	}
	if before, err = s.compare(ctx, list, nil, true); before != nil && before.looksUnmounted(list) {
		return nil, source.ErrUnmounted
	} else if err != nil {
		return before, err
	}
	before.fresh = nil
	if sc.command.ran, sc.command.onDamage = true, s.lossStands(ctx); sc.command.onDamage {
		s.config.Log.Warn().Msg("the vault is damaged, so only the command's deletions are accepted; they can take away what parity needs to mend it")
	}
	if err := sc.options.Command(subprocess.WithVariable(ctx, commandVariable, newRoundGate(s.config).id())); err != nil {
		sc.command.failure = fmt.Errorf("%w, so nothing that it changed is accepted", err)
	}
	return before, ctx.Err()
}
