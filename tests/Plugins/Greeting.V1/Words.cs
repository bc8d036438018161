namespace Greeting;

public static class Words
{
    public static string Hello() => "Hello from version 1";
}
