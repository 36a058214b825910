package vault

import (
	"errors"
	"slices"
	"sync/atomic"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

// readAroundLostPages runs an operation again with an earlier state's index, if it failed for a page of this one.
// The runs that a lost one was merged from stay until a prune. Any index will do, since the version's root vouches for all that is read.
func (c *catalogReader) readAroundLostPages(version catalog.Version, log zerolog.Logger, operation func(*catalogReader, catalog.Version) error) error {
	lost := operation(c, version)
	// A prune meanwhile has only replaced the page, and the caller starts again.
	if !c.failedInIndex(lost) || c.replicas.Moved(c.ctx) {
		return lost
	}
	tried := *c
	for earlier := range c.replicas.Lead.Earlier(c.ctx) {
		if earlier.Version < uint64(version.Number) {
			break
		} else if head, err := readHead(c.loadRecord, earlier.Head); err != nil || slices.Equal(head.Runs, tried.head.Runs) {
			continue
		}
		then, err := readLog(c.loadRecord, earlier.Head, c.index.Cache)
		if err != nil {
			continue
		}
		log.Warn().Msgf("a part of the index is lost; trying the index of update %d. Run holdfast repair", earlier.Command().Seq)
		tried.head, tried.index, tried.lostPage = then.head, then.index, new(atomic.Bool)
		if err := operation(new(tried), version); !tried.failedInIndex(err) {
			return err
		}
	}
	return lost
}

func (c *catalogReader) failedInIndex(err error) bool {
	return errors.Is(err, fault.ErrIntegrity) && c.lostPage.Load()
}
