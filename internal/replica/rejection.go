package replica

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/internal/statefile"
)

// Rejection is a writer's update that readers pass over, and the next update is not built on.
type Rejection struct {
	Seq    uint64
	Writer common.Address
	// Time is the chain's, in seconds.
	Time  uint64
	Fault Fault
}

func (r Rejection) String() string {
	return fmt.Sprintf("update %d, by writer %s at %s, is rejected: %s", r.Seq, r.Writer, time.Unix(int64(r.Time), 0).UTC().Format(time.RFC3339), r.Fault)
}

// mostRejections bounds what is remembered of a flood. The first are those that tell when it began.
const mostRejections = 8

func (r *Replica) reject(update anchor.Update, flaw Fault) {
	if len(r.Rejected) < mostRejections {
		r.Rejected = append(r.Rejected, Rejection{update.Seq, update.Writer, uint64(update.Time.Unix()), flaw})
	}
}

const rejectionNoteFormat = 1

type rejectionNote struct {
	Format    int       `json:"format"`
	Rejection Rejection `json:"rejection"`
}

// recallRejection keeps one standing in this home until that writer is removed or the owner undoes. Otherwise the
// owner's next scheduled put, after which nobody vets the earlier updates, would hide that a key is stolen.
func (r *Replica) recallRejection(ctx context.Context) {
	if !r.MayHaveWriters() {
		return
	}
	path := filepath.Join(r.owner.Home, "rejected", common.Bytes2Hex(r.ID[:])+".json")
	noted, _ := statefile.Read[rejectionNote](path, rejectionNoteFormat) // A damaged note counts as none.
	var err error
	switch {
	case len(r.Rejected) > 0 && noted.Rejection != r.Rejected[0]:
		err = statefile.Write(path, rejectionNote{rejectionNoteFormat, r.Rejected[0]})
	case len(r.Rejected) > 0, noted.Rejection.Seq == 0:
	case r.isSettled(ctx, noted.Rejection):
		err = runas.Do(path, os.Remove)
	default:
		r.Rejected = []Rejection{noted.Rejection}
	}
	if err != nil {
		r.owner.Log.Debug().Err(err).Msg("could not note a writer's rejected update")
	}
}

func (r *Replica) isSettled(ctx context.Context, rejection Rejection) bool {
	standing, err := r.owner.Chain.Standing(ctx, r.ID)
	if _, named := standing.Writer(rejection.Writer); err != nil || !named {
		return err == nil
	}
	for update, err := range r.owner.Chain.Updates(ctx, r.ID) {
		if err != nil || update.Seq <= rejection.Seq {
			break
		} else if update.Kind == anchor.KindUndo && !isByWriter(update.Command) {
			return true
		}
	}
	return false
}
