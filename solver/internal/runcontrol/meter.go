package runcontrol

import (
	"context"
	"math"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"time"
)

// Limits are what a search may use.
type Limits struct {
	Seed    int64
	Workers int

	Began       time.Time
	Time        time.Duration // 0 is no limit
	Evaluations int64         // 0 is no limit
	Unlimited   bool          // the user gave neither limit
}

// Meter holds a search to its limits, and paces its reports. Only Interrupted may be
// called from several goroutines.
type Meter struct {
	Limits
	Used   int64  // evaluations
	Report func() // of progress; may be nil
	News   bool   // since the last report

	interrupted atomic.Bool
	reported    time.Duration
	reportGap   time.Duration
}

// NewMeter starts a meter that keeps some of the time back, for checking and writing
// the result. Call the function it returns when the search is over.
func NewMeter(ctx context.Context, l Limits, keepBack time.Duration) (*Meter, func()) {
	m, cancel := &Meter{Limits: l}, context.CancelFunc(func() {})
	if l.Time > 0 {
		m.Time -= min(keepBack, l.Time/4)
		ctx, cancel = context.WithDeadline(ctx, l.Began.Add(m.Time))
	}
	release := context.AfterFunc(ctx, func() { m.interrupted.Store(true) })
	if ctx.Err() != nil {
		m.interrupted.Store(true)
	}
	return m, func() { release(); cancel() }
}

// Random returns the run's random numbers; each stream is a sequence of its own.
func (m *Meter) Random(stream int) *rand.Rand {
	return rand.New(rand.NewPCG(uint64(m.Seed), uint64(stream)))
}

// Interrupted reports whether time is up or the user has cancelled.
func (m *Meter) Interrupted() bool { return m.interrupted.Load() }

// Left is the number of evaluations that remain.
func (m *Meter) Left() int64 {
	if m.Evaluations == 0 {
		return math.MaxInt64
	}
	return m.Evaluations - m.Used
}

// Spent is the share of the nearer limit that is used up, or 0 with no limit.
// Under an evaluation limit it ignores the clock, so that runs repeat.
func (m *Meter) Spent() float64 {
	switch {
	case m.Evaluations > 0:
		return float64(m.Used) / float64(m.Evaluations)
	case m.Time > 0:
		return float64(time.Since(m.Began)) / float64(m.Time)
	}
	return 0
}

// Count adds evaluations, and reports progress when that is due.
func (m *Meter) Count(evaluations int64) {
	const heartbeat = 100 * time.Millisecond
	m.Used += evaluations
	if m.Report == nil {
		return
	}
	now := time.Since(m.Began)
	if waited := now - m.reported; waited < m.reportGap || !m.News && waited < heartbeat {
		return
	}
	m.Report()
	m.reported, m.News = time.Since(m.Began), false
	// Reporting is to take no more than a twentieth of the time.
	m.reportGap = 20 * (m.reported - now)
}

// Job works for at most so many evaluations, and returns how many it used.
type Job func(evaluations int, stop func() bool) int

// SideBySide runs the jobs at once, and returns the evaluations that they used.
func (m *Meter) SideBySide(jobs []Job, each int) int64 {
	if m.Evaluations > 0 {
		// Even a small limit has to leave every stage some rounds.
		each = int(min(int64(each), m.Evaluations/64+1))
	}
	var wait sync.WaitGroup
	var used atomic.Int64
	var finished atomic.Bool
	stop := m.Interrupted
	if m.Evaluations == 0 {
		// Nothing has to repeat, so no core need wait for another.
		stop = func() bool { return finished.Load() || m.Interrupted() }
	}
	left := m.Left()
	for i, work := range jobs {
		quota := min(int64(each), left)
		left -= quota
		run := func() {
			used.Add(int64(work(int(quota), stop)))
			finished.Store(true)
		}
		if i < len(jobs)-1 {
			wait.Go(run)
		} else {
			run()
		}
	}
	wait.Wait()
	// A round that had nothing to do still counts, so that every limit is reached.
	return min(max(used.Load(), 1), m.Left())
}
