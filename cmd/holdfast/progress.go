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
	screen       *console
	count, total atomic.Int64
}

// show draws a bar if stderr is a terminal, or a spinner while the total is unknown, until finish is called.
func (p *progress) show(label string) (finish func()) {
	if !p.screen.terminal {
		return func() {}
	}
	p.count.Store(0)
	p.total.Store(0)
	stop := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() { p.animate(label, stop) })
	return func() {
		close(stop)
		drawing.Wait()
	}
}

// add counts more bytes. A total of 0 leaves the one that is known.
func (p *progress) add(bytes, total int64) {
	if p.count.Add(bytes); total > 0 {
		p.total.Store(total)
	}
}

func (p *progress) animate(label string, stop <-chan struct{}) {
	defer p.screen.show("")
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
		p.screen.show(strings.TrimSpace(bar.String()) + " " + progressFigures(count, total, time.Since(start)))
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
