package main

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/holdfast-audit/holdfast/internal/display"
)

const progressInterval = 100 * time.Millisecond

// progress counts bytes for a bar on stderr. It is safe for concurrent use, and cheap enough to
// call for every write.
type progress struct {
	count, total atomic.Int64
	finish       func() // removes the bar; may be called twice
}

// newProgress shows a bar if stderr is a terminal, or a spinner while total is 0.
func (a *app) newProgress(label string, total int64) *progress {
	p := &progress{finish: func() {}}
	p.total.Store(total)
	if !a.stderr.terminal {
		return p
	}
	stop, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		p.animate(a.stderr, label, stop)
	}()
	p.finish = sync.OnceFunc(func() {
		close(stop)
		<-stopped
	})
	return p
}

func (p *progress) add(bytes int64) { p.count.Add(bytes) }

func (p *progress) animate(screen *console, label string, stop <-chan struct{}) {
	defer screen.show("")
	ticker := time.NewTicker(progressInterval)
	defer ticker.Stop()
	start := time.Now()
	var bar *progressbar.ProgressBar
	var barTotal int64
	for {
		select {
		case <-stop:
			return
		case <-ticker.C:
		}
		count, total := p.count.Load(), p.total.Load()
		if total <= 0 || count > total {
			total = -1
		}
		if bar == nil || total != barTotal {
			bar, barTotal = newBar(label, total), total
		}
		_ = bar.Set64(count) // It fails only past the total.
		screen.show(strings.TrimSpace(bar.String()) + " " + progressFigures(count, total, time.Since(start)))
	}
}

// newBar only formats; the console does the drawing, so that logs don't tear the line.
func newBar(label string, total int64) *progressbar.ProgressBar {
	return progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(io.Discard),
		progressbar.OptionSetDescription(label),
		progressbar.OptionSetWidth(15),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0),
	)
}

// progressFigures are not left to the bar, whose clock starts again whenever the total changes.
func progressFigures(count, total int64, elapsed time.Duration) string {
	rate := float64(count) / elapsed.Seconds()
	figures := fmt.Sprintf("%s, %s/s", display.Size(count), display.Size(int64(rate)))
	if total > 0 && count > 0 {
		figures += fmt.Sprintf(", %s left", time.Duration(float64(total-count)/rate)*time.Second)
	}
	return figures
}
