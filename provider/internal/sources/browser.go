package sources

import (
	"cmp"
	"context"
	"iter"
	"math"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// A page ends at the first of these limits.
	pageNames = 16 << 10
	pageBytes = 2 << 20
	pageTime  = 5 * time.Second
	// cursorLife is how long a listing waits to be asked for its next page.
	cursorLife = 30 * time.Second
	// listingMemory is reserved while a listing starts, which may sort a large folder.
	listingMemory = 32 << 20
	maxRequest    = 2 * source.MaxName
)

// Browser handles the requests that list and read a source.
type Browser struct {
	Sources *Registry

	mu      sync.Mutex
	cursors map[reader]*cursor
}

type reader struct {
	owner  common.Address
	source string
}

// cursor is a listing that goes on while its owner takes in the last page. Losing it costs only time.
type cursor struct {
	after string
	pages chan page
	stop  context.CancelFunc
}

type page struct {
	api.Listing
	err error
}

// HandleList sends one page of a source's names.
func (b *Browser) HandleList(r *access.Request) (any, error) {
	var asked api.ListRequest
	if err := r.Decode(&asked, maxRequest, 0); err != nil {
		return nil, err
	}
	offer, err := b.Sources.Find(asked.Source, r.Signer)
	if err != nil {
		return nil, err
	}
	who := reader{r.Signer, asked.Source}
	if c := b.resume(who, asked); c != nil {
		if listing, ended, err := b.next(r.Context(), who, c, true); !ended {
			return listing, offer.Outage(err)
		}
	}
	if _, err := r.Take(0, listingMemory); err != nil {
		return nil, err
	}
	ctx, stop := context.WithCancel(context.WithoutCancel(r.Context()))
	c := &cursor{pages: make(chan page), stop: stop}
	go c.fill(ctx, offer.List(ctx, asked.After), int(min(cmp.Or(asked.Most, pageNames), pageNames)))
	listing, ended, err := b.next(r.Context(), who, c, asked.Most == 0)
	if ended {
		err = tenant.ErrBusy
	}
	return listing, offer.Outage(err)
}

func (b *Browser) resume(who reader, asked api.ListRequest) *cursor {
	b.mu.Lock()
	defer b.mu.Unlock()
	c := b.cursors[who]
	if c == nil || c.after != asked.After || asked.Most != 0 {
		return nil
	}
	delete(b.cursors, who)
	return c
}

// next waits for a page, and keeps the cursor if it should. ended says that the cursor had given up.
func (b *Browser) next(ctx context.Context, who reader, c *cursor, keep bool) (_ api.Listing, ended bool, _ error) {
	var p page
	open := true
	select {
	case p, open = <-c.pages:
	case <-ctx.Done():
		p.err = ctx.Err()
	}
	if !keep || !p.More {
		c.stop()
		return p.Listing, !open, p.err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if older := b.cursors[who]; older != nil {
		older.stop()
	} else if b.cursors == nil {
		b.cursors = map[reader]*cursor{}
	}
	c.after, b.cursors[who] = p.Objects[len(p.Objects)-1].Name, c
	return p.Listing, false, nil
}

func (c *cursor) fill(ctx context.Context, names iter.Seq2[source.Info, error], most int) {
	defer close(c.pages)
	var p page
	size, began := 0, time.Now()
	send := func() bool {
		select {
		case c.pages <- p:
			p, size, began = page{}, 0, time.Now()
			return true
		case <-ctx.Done():
		case <-time.After(cursorLife):
		}
		return false
	}
	for info, err := range names {
		if err != nil {
			p = page{err: err}
			break
		}
		p.Objects, size = append(p.Objects, shortened(info)), size+len(info.Name)+len(info.Problem)
		if p.More = len(p.Objects) == most || size > pageBytes || len(p.Objects)%64 == 0 && time.Since(began) > pageTime; p.More && !send() {
			return
		}
	}
	send()
}

func shortened(info source.Info) source.Info {
	info.Problem = info.Problem[:min(len(info.Problem), api.MaxProblem)]
	return info
}

// HandleRead sends ranges of objects as they are in the source.
func (b *Browser) HandleRead(r *access.Request) (any, error) {
	var asked api.ReadRequest
	if err := r.Decode(&asked, api.MaxMapBytes+maxRequest, 0); err != nil {
		return nil, err
	}
	offer, err := b.Sources.Find(asked.Source, r.Signer)
	if err != nil {
		return nil, err
	}
	starts := []int{0}
	for i, wanted := range asked.Ranges {
		end := int64(starts[i]) + int64(wanted.Length)
		if i == storage.MaxPackBlocks || end > objectpack.MaxBytes || wanted.Offset > math.MaxInt64-objectpack.MaxBytes {
			return nil, api.Refusef("it reads at most %d ranges and %d bytes at a time", storage.MaxPackBlocks, objectpack.MaxBytes)
		}
		starts = append(starts, int(end))
	}
	size := starts[len(asked.Ranges)]
	buffer, err := r.Take(size+api.ReadRoom(len(asked.Ranges)), 0)
	if err != nil {
		return nil, err
	}
	infos := make([]source.Info, len(asked.Ranges))
	err = parallel.For(r.Context(), len(infos), func(ctx context.Context, i int) error {
		info, err := source.Fill(ctx, offer, asked.Ranges[i].Name, buffer[starts[i]:starts[i+1]], asked.Ranges[i].Offset)
		info.Name = "" // The client knows it.
		infos[i] = shortened(info)
		return err
	})
	if err != nil {
		return nil, offer.Outage(err)
	}
	encoded, err := rlp.EncodeToBytes(infos)
	return append(buffer[:size], encoded...), err
}
