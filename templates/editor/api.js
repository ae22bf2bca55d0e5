// Requests to the server. None throws: an answer that failed has `faults`.

const GONE = {
  cause: "The editor's server is not running.",
  remedy: "Start it again with 'hcross-doc serve'. Your typing is kept.",
};

export async function ask(name, body, method = body ? "POST" : "GET") {
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(`/api/${name}`, { method, headers, body: JSON.stringify(body), cache: "no-store" });
    return { ...(await response.json()), status: response.status };
  } catch {
    return { faults: [GONE], status: 0 };
  }
}

export const inWords = (faults) => faults.map((fault) => `${fault.cause} ${fault.remedy}`).join(" ");

export function saveAs(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
