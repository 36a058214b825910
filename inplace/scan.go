package inplace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/vault"
)

// ScanOptions shapes a scan. The zero value reads new objects through the provider, and accepts no change.
type ScanOptions struct {
	// From is a local folder with the source's layout, from which new objects are read instead.
	From string
	// Accept takes every anchored object that is gone or altered as meant.
	Accept bool
	// DryRun only compares: it reads no object, and changes and notes nothing.
	DryRun bool
	// Command, if set, runs between two comparisons, and what it changed is accepted unless it fails.
	// No round is opened from this home meanwhile.
	Command func(context.Context) error
	// Report, if set, is told of each finding, one call at a time.
	Report func(Finding)
}

// Scanned says what a scan did.
type Scanned struct {
	// Result's Files and Bytes count the whole version.
	vault.Result
	// Finished is false if the scan did not run to its end.
	Finished bool
	// Added counts the objects that are new to the vault, and Removed and Altered the anchored ones that were found so.
	Added, Removed, Altered int
	// Accepted counts those of the last two that the vault now stands for.
	Accepted int
	// AddedBytes includes the new content of altered objects.
	AddedBytes, ReadBytes int64
	// Rounds has the full check that follows an accepted change while a failed round stands.
	Rounds []vault.Audited
}

// Scan anchors the objects that are new. If an anchored one is gone or altered, or a new one is corrupt, it returns
// vault.ErrIntegrity with its result; if some can't be audited, vault.ErrPartial.
func (v *Vault) Scan(ctx context.Context, options ScanOptions) (Scanned, error) {
	if options.DryRun && options.Command != nil {
		return Scanned{}, fault.Usagef("a dry run changes nothing, so it runs no command")
	}
	sc := &scan{Vault: v, options: options}
	defer sc.release()
	sent, received := v.Traffic()
	err := cmp.Or(newRoundGate(v.config).refuseOwnCommand(), sc.openCopy())
	run := v.owner.Write
	if options.DryRun {
		run = v.owner.Read
	}
	if err == nil {
		err = run(ctx, v.on(ctx, func(s *snapshot) error { return sc.attempt(ctx, s) }))
	}
	if !sc.Finished && sc.seen != nil && ctx.Err() == nil {
		sc.reportSeen(nil)
		err = errors.Join(err, sc.findings.losses())
	}
	if !options.DryRun && ctx.Err() == nil && !errors.Is(err, fault.ErrUsage) {
		err = errors.Join(err, sc.writeNote(ctx))
	}
	if sc.Finished {
		err = errors.Join(err, sc.command.failure, sc.verdict(), sc.endLoss(ctx))
	} else if err != nil && options.Command != nil && !sc.command.ran {
		err = fmt.Errorf("the command was not run: %w", err)
	}
	sc.Uploaded, sc.Downloaded = v.Traffic()
	sc.Uploaded, sc.Downloaded = sc.Uploaded-sent, sc.Downloaded-received
	return sc.Scanned, err
}

// scan is one call of Scan. It makes another attempt if a scan from another home comes first.
type scan struct {
	*Vault
	Scanned
	options  ScanOptions
	local    objectCopy
	command  command
	findings *findings
	// seen is the comparison that has yet to be reported, and accepts says which of its changes are meant.
	seen    *comparison
	accepts func(difference) bool
}

func (sc *scan) release() {
	if sc.command.resumeRounds != nil {
		sc.command.resumeRounds()
	}
}

func (sc *scan) openCopy() (err error) {
	if sc.options.From != "" {
		sc.local, err = openLocalCopy(sc.options.From)
	}
	return err
}

// verdict leaves out a partial result beside a worse one, since that would promise that all else went well.
func (sc *scan) verdict() error {
	err := sc.findings.verdict()
	if sc.command.failure != nil && err != nil && !errors.Is(err, fault.ErrIntegrity) {
		return errors.New(err.Error())
	}
	return err
}

// attempt has four stages: compare, take in what is new, drop what is accepted, and commit.
func (sc *scan) attempt(ctx context.Context, s *snapshot) error {
	sc.findings, sc.seen = &findings{report: sc.options.Report, counts: map[Change]int{}}, nil
	if err := s.set.CheckFitForContent(ctx); err != nil {
		return err
	}
	list, err := s.openList(ctx)
	if err != nil {
		return err
	}
	if sc.options.DryRun {
		return sc.foresee(ctx, s, list)
	}
	if err := s.scanNote().Begin(); err != nil {
		return err
	}
	u, err := s.newUpdate(ctx, list)
	if err != nil {
		return err
	}
	defer u.writer.Close()
	c, accepts, err := sc.compareAroundCommand(ctx, s, list)
	if sc.seen, sc.accepts = c, accepts; err != nil {
		return err
	}
	if list.Latest().Objects > 0 && c.remaining == 0 && !slices.ContainsFunc(c.changed, accepts) {
		// The provider may be showing a mount point, or another repository.
		s.config.Log.Warn().Msg("none of the anchored objects is in the source, so nothing is added; check that the right disk is mounted")
		c.fresh = nil
	}
	groups, err := sc.takeIn(ctx, u, c)
	if err != nil {
		return err
	}
	dropped := sc.decide(u, c, groups)
	damaged, err := u.drop(ctx, dropped)
	if err != nil {
		return err
	}
	c.noteDamaged(damaged)
	if err := sc.commit(ctx, u, groups); err != nil {
		return err
	}
	if sc.finish(s, c, dropped); sc.Version == 0 && sc.findings.verdict() == nil {
		sc.Finished = false
		return errors.New("the source has no object to audit, once links, the excludes and its tool's own temporary files are left out")
	}
	return nil
}

// compare may return a comparison beside its error, as a snapshot's does.
func (sc *scan) compare(ctx context.Context, s *snapshot, list *objectlist.List) (*comparison, error) {
	last, err := s.scanNote().Read()
	routine := err == nil && !last.Ended.IsZero() && last.Corrupt.Count == 0
	c, err := s.compare(ctx, list, sc.local, routine)
	if c == nil {
		return nil, err
	} else if c.looksUnmounted(list) && (!sc.command.ran || !sc.options.Accept) {
		return nil, source.ErrUnmounted
	}
	if sc.local == nil && !sc.options.Accept {
		c.withhold(last.Disputed)
	}
	return c, err
}

// takeIn reads the new objects, and the new content of those whose alteration is accepted.
func (sc *scan) takeIn(ctx context.Context, u *update, c *comparison) ([]*group, error) {
	objects := c.fresh
	for _, d := range c.changed {
		if !d.gone() && sc.accepts(d) {
			objects = append(objects, listed(d.now))
		}
	}
	c.fresh = nil
	slices.SortFunc(objects, objectlist.Compare)
	in := &intake{
		snapshot: u.snapshot, sealer: u.sealer, from: cmp.Or[objectCopy](sc.local, u.remote), local: sc.local != nil, profile: c.profile,
		staging: u.staging, findings: sc.findings, buffers: semaphore.NewWeighted(packsInMemory), doubts: map[*objectlist.Object]doubt{},
	}
	groups, err := in.run(ctx, objects)
	sc.ReadBytes, u.change.NextSerial = sc.ReadBytes+int64(in.readBytes.Load()), in.nextSerial.Load()
	return groups, err
}

// decide puts into the list's change what has come, and returns the anchored objects that go. An altered one goes
// only if its new content has been proved.
func (sc *scan) decide(u *update, c *comparison, groups []*group) (dropped map[string]*objectlist.Object) {
	altered, dropped := map[string]*objectlist.Object{}, map[string]*objectlist.Object{}
	for _, d := range c.changed {
		if !d.gone() {
			altered[d.anchored.Name] = d.anchored
		} else if sc.accepts(d) {
			dropped[d.anchored.Name] = d.anchored
		}
	}
	sc.Added, sc.AddedBytes = 0, 0
	for _, g := range groups {
		for _, o := range g.Objects {
			if sc.AddedBytes += int64(o.Size); altered[o.Name] != nil {
				dropped[o.Name] = altered[o.Name]
			} else {
				sc.Added++
			}
			u.add(o)
		}
	}
	for _, d := range c.touched {
		u.restamp(d.anchored, d.now)
	}
	return dropped
}

func (sc *scan) commit(ctx context.Context, u *update, groups []*group) error {
	committed, latest, err := u.commit(ctx, groups)
	sc.Result = vault.Result{
		Version: int(committed.Version), Root: committed.Root, Changed: committed.Changed,
		Tx: committed.Receipt.Tx, Gas: committed.Receipt.Gas, Time: committed.Receipt.Time, Files: int(latest.Objects), Bytes: int64(latest.Bytes),
	}
	return err
}

// reportSeen reports the comparison, once it is known what became of it. A scan that has failed has dropped nothing,
// and passes over the changes that are meant.
func (sc *scan) reportSeen(dropped map[string]*objectlist.Object) {
	for _, d := range sc.seen.changed {
		if !sc.Finished && sc.accepts(d) {
			continue
		}
		finding := Finding{Path: d.anchored.Name, Change: Altered, Accepted: dropped[d.anchored.Name] != nil}
		if d.gone() {
			finding.Change, sc.Removed = Removed, sc.Removed+1
		} else {
			sc.Altered++
		}
		sc.findings.add(finding)
	}
	for _, finding := range sc.seen.findings {
		sc.findings.add(finding)
	}
	sc.seen = nil
}

func (sc *scan) finish(s *snapshot, c *comparison, dropped map[string]*objectlist.Object) {
	sc.seen, sc.Accepted, sc.Finished = c, len(dropped), true
	sc.reportSeen(dropped)
	if sc.Version <= 1 {
		for _, message := range c.unmatched {
			s.config.Log.Warn().Msg(message)
		}
	}
}

// foresee is a dry run.
func (sc *scan) foresee(ctx context.Context, s *snapshot, list *objectlist.List) error {
	c, err := sc.compare(ctx, s, list)
	if err != nil {
		return err
	}
	dropped := map[string]*objectlist.Object{}
	for _, d := range c.changed {
		if sc.options.Accept {
			dropped[d.anchored.Name], sc.AddedBytes = d.anchored, sc.AddedBytes+int64(d.now.Size)
		}
	}
	for _, o := range c.fresh {
		sc.Added, sc.AddedBytes = sc.Added+1, sc.AddedBytes+int64(o.Size)
		sc.findings.add(Finding{Path: o.Name, Change: Added})
	}
	latest := list.Latest()
	sc.Result = vault.Result{Version: int(latest.Number), Root: common.Hash(latest.Root), Files: int(latest.Objects), Bytes: int64(latest.Bytes)}
	sc.finish(s, c, dropped)
	return nil
}

// endLoss follows an accepted change with a full check, if a round has failed. Nothing else would end that loss,
// and a round that somebody else opened during the command fails through no fault of the provider's.
func (sc *scan) endLoss(ctx context.Context) error {
	if sc.Accepted == 0 || sc.options.DryRun || sc.findings.changed() > 0 {
		return nil
	}
	chain := sc.config.Chain
	if err := awaitOpenRounds(ctx, chain, sc.config.ID); err != nil {
		return err
	}
	s, err := sc.load(ctx)
	if err != nil {
		return err
	}
	if !s.lossStands(ctx) {
		return nil
	}
	sc.config.Log.Info().Msg("a loss stands on the record, so every block is now proved")
	audited, err := s.set.CheckInFull(ctx, sc.config.Progress)
	sc.Rounds = describeRounds(audited, nil)
	return err
}

func awaitOpenRounds(ctx context.Context, chain *anchor.Client, id common.Hash) error {
	open, err := chain.OpenRounds(ctx, id)
	for i := 0; err == nil && i < len(open); i++ {
		_, err = chain.Wait(ctx, open[i])
	}
	return err
}
