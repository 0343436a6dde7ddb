// The script of a SCORM package's index.html. It shows the exercise in a frame and passes its progress to the LMS.

/** The run-time API of SCORM 1.2. */
interface Lms {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

const MOST_VARIANTS = 9999;

/** Looks in `first` and its ancestors. A frame of another origin throws when it is asked, and is passed over. */
function apiAbove(first: Window): Lms | undefined {
  for (let frame = first; ; frame = frame.parent) {
    try {
      const { API } = frame as Window & { API?: Lms };
      if (typeof API?.LMSInitialize === "function") return API;
    } catch {}
    if (!frame.parent || frame.parent === frame) return undefined;
  }
}

function connect(): Lms | undefined {
  const opener: Window | null = window.opener ?? top?.opener;
  const found = apiAbove(window) ?? (opener ? apiAbove(opener) : undefined);
  return String(found?.LMSInitialize("")) === "true" ? found : undefined;
}

/** The same for a student at every visit. Two students share one about once in 9999 pairs. */
function variantOf(student: string): number {
  const hash = Array.from(student).reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261);
  return ((hash >>> 0) % MOST_VARIANTS) + 1;
}

/** `HHHH:MM:SS`. */
function timespan(ms: number): string {
  return [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

function track(lms: Lms, exercise: HTMLIFrameElement): void {
  const set = (element: string, value: unknown) => lms.LMSSetValue(`cmi.${element}`, String(value));
  const mastery = Number.parseFloat(lms.LMSGetValue("cmi.student_data.mastery_score"));
  if (lms.LMSGetValue("cmi.core.lesson_status") === "not attempted") set("core.lesson_status", "incomplete");
  // Also once it is finished, so that the student finds the result again.
  set("core.exit", "suspend");
  addEventListener("message", ({ source, data }) => {
    if (source !== exercise.contentWindow || data?.type !== "opora.practice") return;
    set("suspend_data", data.progress);
    if (data.finished) {
      set("core.score.min", 0);
      set("core.score.max", 100);
      set("core.score.raw", data.score);
      set("core.lesson_status", mastery > 0 ? (data.score >= mastery ? "passed" : "failed") : "completed");
    }
    lms.LMSCommit("");
  });
  const finish = () => {
    set("core.session_time", timespan(performance.now()));
    lms.LMSFinish("");
  };
  addEventListener("pagehide", finish, { once: true });
}

function launch(exercise: HTMLIFrameElement): void {
  const [lms, parameters] = [connect(), new URLSearchParams(exercise.dataset.exercise)];
  if (lms) {
    if (exercise.dataset.byStudent === "true")
      parameters.set("variant", String(variantOf(lms.LMSGetValue("cmi.core.student_id"))));
    parameters.set("resume", lms.LMSGetValue("cmi.suspend_data"));
    track(lms, exercise);
  } else {
    document.querySelector("p")?.removeAttribute("hidden");
  }
  exercise.src = `opora.html?embed&lang=${document.documentElement.lang}#/practice?${parameters}`;
}

document.querySelectorAll("iframe").forEach(launch);
